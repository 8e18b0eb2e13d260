import type { ColorScale } from './values';

/** After Okabe and Ito, whose colours the colour-blind can tell apart. */
const DISTINCT = ['#56b4e9', '#e69f00', '#009e73', '#cc79a7', '#0072b2', '#d55e00', '#f0e442'];

/** The colours that each scale passes through. None is so dark or so pale that a theme would hide it. */
const SCALES = {
  rainbow: ['#e5484d', '#f08c1a', '#d9c21b', '#30a46c', '#12a5c9', '#3e63dd', '#a34fd6'],
  heat: ['#3e63dd', '#12a5c9', '#5fbf4a', '#f2c21b', '#e5382d'],
  'blue to red': ['#2f6fdb', '#b4b7c2', '#dd3f35'],
};

export const PALETTE_NAMES = [...Object.keys(SCALES), 'distinct'];

/** A picture draws each colour apart, so a scale has only so many. */
const SHADES = 24;

function shadesOf(stops: readonly string[]): string[] {
  return Array.from({ length: SHADES }, (_, shade) => {
    const place = (shade / (SHADES - 1)) * (stops.length - 1);
    const stop = Math.min(Math.floor(place), stops.length - 2);
    const channels = [1, 3, 5].map((at) => {
      const [from, to] = [stop, stop + 1].map((i) => parseInt(stops[i].slice(at, at + 2), 16));
      return Math.round(from + (place - stop) * (to - from))
        .toString(16)
        .padStart(2, '0');
    });
    return `#${channels.join('')}`;
  });
}

/** The legend of `colorsFor`. Distinct colours have none. */
export function scaleFor(palette: string, low: number, high: number): ColorScale | undefined {
  const stops = SCALES[palette as keyof typeof SCALES];
  return stops && { low, high, colors: high > low ? stops : [stops[0], stops[0]] };
}

/** A colour for each number. A scale runs from `low` to `high`, and `distinct` gives each new number its next colour. */
export function colorsFor(numbers: readonly number[], palette: string, low: number, high: number): string[] {
  if (palette === 'distinct') {
    const ranks = new Map([...new Set(numbers)].map((number, rank) => [number, rank]));
    return numbers.map((number) => DISTINCT[ranks.get(number)! % DISTINCT.length]);
  }
  const shades = shadesOf(SCALES[palette as keyof typeof SCALES]);
  return numbers.map(
    (number) => shades[high > low ? Math.round((SHADES - 1) * Math.min(1, (number - low) / (high - low))) : 0],
  );
}
