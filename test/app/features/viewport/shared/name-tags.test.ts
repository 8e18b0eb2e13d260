import { expect, it } from 'vitest';
import { HOME, viewOf } from '../../../../../app/features/viewport/shared/camera';
import { heightOf, nameTags, TAG } from '../../../../../app/features/viewport/shared/name-tags';
import { ContentBuilder } from '../../../../../app/features/viewport/shared/scene-content';
import { drawnPartsOf } from '../../../../../nodes/define/drawn-parts';
import { ellipsoid, node, valueOf } from '../../../../support/build';

function tagsOf(...labels) {
  const items = labels.map((inputs, i) => ({
    id: `n${i}`,
    name: 'Label',
    ...drawnPartsOf(valueOf(node('measure.label', inputs)))[0],
  }));
  return nameTags({ view: viewOf(HOME, 400, 600), content: new ContentBuilder().build(items, true) }, false);
}

it('writes all of a long label inside the picture, number included', () => {
  const text = 'The distance from the focus to the directrix is';
  const [{ lines, left }] = tagsOf({ value: 2.5, text, position: [0, 5, 0] });
  expect(lines.join(' ')).toBe(`${text} 2.5`);
  for (const { length } of lines) expect(left + length * TAG.character).toBeLessThan(400);
});

it('writes every number of a list that has one place', () => {
  const value = node('measure.radii', { entity: ellipsoid([3, 2, 1]) });
  expect(tagsOf({ value, text: 'r =' }).map(({ lines }) => lines)).toEqual([['r = 3', 'r = 2', 'r = 1']]);
});

it('lets no label cover another', () => {
  const [a, b, c] = tagsOf({ value: 1 }, { value: 2 }, { value: 3, position: [0, 0.01, 0] });
  expect(b.bottom - heightOf(b)).toBeGreaterThanOrEqual(a.bottom);
  expect(c.bottom - heightOf(c)).toBeGreaterThanOrEqual(b.bottom);
});
