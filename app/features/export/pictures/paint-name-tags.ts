import { heightOf, nameTags, TAG } from '../../viewport/shared/name-tags';
import type { DrawnView } from '../../viewport/shared/viewer';

/** In the view's pixels, as NameTags.vue has them on the page. */
const BOX = { padding: 7, corner: 4, type: 14 };
const GROUND_OPACITY = 0.88;

/** The labels and the entities' names, in the colours of the page. The context's unit must be the view's pixel. */
export function paintNameTags(context: CanvasRenderingContext2D, drawnView: DrawnView, showsNames: boolean): void {
  const page = getComputedStyle(document.documentElement);
  const token = (name: string): string => page.getPropertyValue(name);
  [context.font, context.textBaseline, context.lineWidth] = [`${BOX.type}px ${token('--font')}`, 'middle', TAG.border];
  for (const tag of nameTags(drawnView, showsNames)) {
    const { item, lines, x, y, left, bottom } = tag;
    const top = bottom - heightOf(tag);
    const width = Math.max(...lines.map((line) => context.measureText(line).width));
    context.strokeStyle = token('--text-muted');
    context.stroke(new Path2D(`M${x} ${y}l${TAG.offset + TAG.border} ${-TAG.offset - TAG.border}`));

    const box = new Path2D();
    box.roundRect(left, top, width + 2 * BOX.padding, heightOf(tag), BOX.corner);
    [context.fillStyle, context.globalAlpha] = [token('--surface-2'), GROUND_OPACITY];
    context.fill(box);
    [context.strokeStyle, context.fillStyle, context.globalAlpha] = [item.color, token('--text'), 1];
    context.stroke(box);
    lines.forEach((line, i) => context.fillText(line, left + BOX.padding, top + TAG.border + (i + 0.5) * TAG.line));
  }
}
