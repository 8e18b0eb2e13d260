import type { View } from '../camera';
import { guidesFor, NO_GUIDES, type Guides } from '../guides';
import { PALETTES, type Palette } from '../palette';
import type { SceneContent } from '../scene-content';
import type { Appearance, Sight } from '../viewer';

/** All that the renderer needs to know to draw one image. */
export interface Picture {
  readonly view: View;
  readonly content: SceneContent;
  readonly guides: Guides;
  readonly palette: Palette;
  /** The ids of the nodes whose entities are highlighted. */
  readonly selected: ReadonlySet<string>;
  /** Canvas pixels to one pixel of the view, at which the text is to be sharp. */
  readonly textRatio: number;
}

export function pictureOf(sight: Sight, { theme, showsGuides, selected }: Appearance, textRatio: number): Picture {
  const guides = showsGuides && sight.view.focalLength > 0 ? guidesFor(sight.view) : NO_GUIDES;
  return { ...sight, guides, palette: PALETTES[theme], selected, textRatio };
}

/** A viewport's part of the canvas, in its pixels from the bottom left corner. */
export interface Region {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

/** The pixels that a picture is drawn into. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  /** Raster pixels to one CSS pixel. */
  readonly density: number;
}
