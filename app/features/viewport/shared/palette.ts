import type { Theme } from '../../../state/theme';

/** The viewport's own inks. The canvas is transparent, so the background is the page's. */
export interface Palette {
  readonly axis: string;
  readonly axisName: string;
  readonly tick: string;
  readonly grid: string;
  readonly gridOpacity: number;
  /** Curves, rims and silhouettes are an item's colour mixed toward this, so that they stand out from surfaces. */
  readonly outline: string;
}

const CURVE_CONTRAST = 0.2;

export const PALETTES: Readonly<Record<Theme, Palette>> = {
  light: {
    axis: '#5b6372',
    axisName: '#272c36',
    tick: '#5b6372',
    grid: '#34405a',
    gridOpacity: 0.15,
    outline: '#10142a',
  },
  dark: {
    axis: '#8d95a6',
    axisName: '#e3e6ee',
    tick: '#9aa2b2',
    grid: '#c3cde6',
    gridOpacity: 0.13,
    outline: '#f2f5ff',
  },
};

/** Red, green and blue from 0 to 1. They stay in sRGB, in which the page blends the canvas too. */
export type Channels = readonly number[];

export function curveInk(color: string, { outline }: Palette): Channels {
  const toward = channelsOf(outline);
  return channelsOf(color).map((value, i) => value + CURVE_CONTRAST * (toward[i] - value));
}

export function channelsOf(color: string): Channels {
  const value = Number.parseInt(color.slice(1), 16);
  return [((value >> 16) & 255) / 255, ((value >> 8) & 255) / 255, (value & 255) / 255];
}
