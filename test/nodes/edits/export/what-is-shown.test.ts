import { describe, expect, it } from 'vitest';
import { inSomeViewport } from '../../../../nodes/edits/export/subjects';
import { circle, node } from '../../../support/build';
import { exported } from '../../../support/solids';

it.each([
  [undefined, ['flat', 'solid']],
  [[{ hidden: ['solid'] }], ['flat']],
  [[{ planeOnly: true }], ['flat']],
  [
    [{ hidden: ['solid'] }, { hidden: ['flat'] }],
    ['flat', 'solid'],
  ],
  [[{ hidden: ['solid'] }, { planeOnly: true }], ['flat']],
])('exports what some viewport draws (%j)', (viewports, ids) =>
  expect(inSomeViewport(['flat', 'solid'], viewports, (id) => id === 'flat')).toEqual(ids),
);

describe('labels in SVG', () => {
  const ring = circle([0, 0, 0], [0, 0, 1], 2);
  const label = (position) => node('measure.label', { value: 2, text: '<r> is', position });
  const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>(.*?)</g)].map(([, text]) => text);

  it('are text, beside their place and inside the page', () => {
    const svg = exported('svg', [ring, label([2, 0, 0])]).text();
    expect(textsOf(svg)).toEqual(['&#60;r&#62; is 2']);
    const [x, , scale] = /translate\((\S+) (\S+)\) scale\((\S+)\)/.exec(svg).slice(1).map(Number);
    const [left, , width] = /viewBox="(.*?)"/.exec(svg)[1].split(' ').map(Number);
    expect(x).toBeCloseTo(2.04, 1);
    expect(x + 8 * 9 * scale).toBeLessThan(left + width);
  });

  it('may stand off the plane of the drawing', () =>
    expect(textsOf(exported('svg', [ring, label([0, 0, 5])]).text())).toHaveLength(1));

  it('name the figures when the picture does', () => {
    expect(textsOf(exported('svg', ring, { name: 'Ring' }).text())).toEqual([]);
    expect(textsOf(exported('svg', ring, { name: 'Ring', showsNames: true }).text())).toEqual(['Ring']);
  });
});
