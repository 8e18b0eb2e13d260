import { nameTags } from '../../viewport/shared/name-tags';
import type { DrawnView } from '../../viewport/shared/viewer';

/** In the view's pixels, as NameTags.vue has them on the page. */
const TAG = { offset: 9, height: 23, padding: 7, longestText: 182, corner: 4, border: 1.5, type: 14 };
const GROUND_OPACITY = 0.88;

function shortened(context: CanvasRenderingContext2D, name: string): string {
  const fits = (text: string): boolean => context.measureText(text).width <= TAG.longestText;
  const letters = [...name.slice(0, TAG.longestText)];
  if (fits(letters.join(''))) return letters.join('');
  while (!fits(`${letters.join('')}…`)) letters.pop();
  return `${letters.join('')}…`;
}

/** The labels and the entities' names, in the colours of the page. The context's unit must be the view's pixel. */
export function paintNameTags(context: CanvasRenderingContext2D, drawnView: DrawnView, showsNames: boolean): void {
  const page = getComputedStyle(document.documentElement);
  const token = (name: string): string => page.getPropertyValue(name);
  [context.font, context.textBaseline, context.lineWidth] = [`${TAG.type}px ${token('--font')}`, 'middle', TAG.border];
  for (const { item, text: whole, x, y } of nameTags(drawnView, showsNames)) {
    const text = shortened(context, whole);
    const [left, top] = [x + TAG.offset, y - TAG.offset - TAG.height];
    context.strokeStyle = token('--text-muted');
    context.stroke(new Path2D(`M${x} ${y}l${TAG.offset + TAG.border} ${-TAG.offset - TAG.border}`));

    const box = new Path2D();
    box.roundRect(left, top, context.measureText(text).width + 2 * TAG.padding, TAG.height, TAG.corner);
    [context.fillStyle, context.globalAlpha] = [token('--surface-2'), GROUND_OPACITY];
    context.fill(box);
    [context.strokeStyle, context.fillStyle, context.globalAlpha] = [item.color, token('--text'), 1];
    context.stroke(box);
    context.fillText(text, left + TAG.padding, top + TAG.height / 2);
  }
}
