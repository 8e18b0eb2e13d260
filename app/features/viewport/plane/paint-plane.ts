import type { PlaneFigure } from '../../../../engine/geometry/figures/figure';
import type { Locus } from '../../../../engine/geometry/figures/locus';
import { isHighlighted, type SceneItem } from '../../../state/scene-item';
import { freshContext } from '../../../ui/canvas';
import { PALETTES } from '../shared/palette';
import type { Drawing } from '../shared/scene-content';
import type { Appearance } from '../shared/viewer';
import { axesFor } from './axes';
import { paintGrid, paintLabels } from './paint-axes';
import { paintFigures } from './paint-figures';
import type { PlaneView } from './plane-view';

/** Paints a whole picture over all of a canvas, whatever its size, and returns what it drew. */
export function paintPlane(
  canvas: HTMLCanvasElement,
  view: PlaneView,
  items: readonly SceneItem[],
  figures: ReadonlyMap<Locus, PlaneFigure>,
  { theme, showsGuides, marksHandles, selected }: Appearance,
): Drawing[] {
  const palette = PALETTES[theme];
  const context = freshContext(canvas);
  context.scale(canvas.width / view.width, canvas.height / view.height);
  if (showsGuides) {
    const axes = axesFor(view);
    paintGrid(context, view, axes, palette);
    paintLabels(context, view, axes, palette);
  }
  const layers = items.map((item) => ({
    item,
    highlighted: isHighlighted(item, selected),
    figures: item.loci.flatMap((locus) => figures.get(locus) ?? []),
  }));
  paintFigures(context, view, layers, palette, marksHandles);
  return layers.map(({ item, figures: parts }) => ({
    item,
    polylines: parts.flatMap(({ polylines }) => polylines),
    points: parts.flatMap(({ points }) => points),
  }));
}
