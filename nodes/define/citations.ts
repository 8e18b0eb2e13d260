export const easter2015 = (place: string): string => `Easter 2015, ${place}`;
export const easterHitzer2017 = (place: string): string => `Easter and Hitzer 2017, ${place}`;
export const easterHitzer2018 = (place: string): string => `Easter and Hitzer 2018, ${place}`;
export const parkinPaper = (place: string): string => `Parkin, ${place}`;
