import type { View } from '../../shared/camera';
import { PALETTES, type Palette } from '../../shared/palette';
import type { SceneContent } from '../../shared/scene-content';
import type { Appearance, DrawnView } from '../../shared/viewer';
import { guidesFor, NO_GUIDES, type Guides } from './guides';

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

export function pictureOf(
  drawnView: DrawnView,
  { theme, showsGuides, selected }: Appearance,
  textRatio: number,
): Picture {
  const guides = showsGuides && drawnView.view.focalLength > 0 ? guidesFor(drawnView.view) : NO_GUIDES;
  return { ...drawnView, guides, palette: PALETTES[theme], selected, textRatio };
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
