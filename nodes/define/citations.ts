export interface Citation {
  readonly text: string;
  /** The paper is about copies of CGA: any number of them, or the two of DCGA. */
  readonly about?: 'copies' | 'dcga';
}

const paper =
  (name: string, about?: Citation['about']) =>
  (place: string): Citation => ({ text: `${name}, ${place}`, about });

export const easter2015 = paper('Easter 2015', 'dcga');
export const easterHitzer2017 = paper('Easter and Hitzer 2017', 'dcga');
export const easterHitzer2018 = paper('Easter and Hitzer 2018', 'copies');
export const parkinPaper = paper('Parkin');
