import { describe, expect, it } from 'vitest';
import { GraphCopy } from '../../../../app/features/export/pictures/graph-copy';
import { colorName } from '../../../../app/features/viewport/color-names';
import { descriptionOf } from '../../../../app/features/viewport/description';
import { emptyDocument, type GraphNode } from '../../../../engine/document/types';

function described(nodes: GraphNode[], model = 'dcga-3d'): string {
  const copy = new GraphCopy({ ...emptyDocument(model), nodes });
  return descriptionOf(copy.items(), copy.flat ? 2 : 3);
}

const ball = (id: string, inputs: GraphNode['inputs']): GraphNode => ({
  id,
  type: 'standard.sphere',
  inputs,
  view: { visible: true, color: '#e69f00' },
});

describe('the description of a picture', () => {
  it('gives the name, colour, shape and measures', () => {
    expect(described([ball('Ball', { center: [1, 0, -2], radius: Math.PI })])).toBe(
      'Ball, in orange: sphere; centre (1, 0, −2); radius 3.14.',
    );
  });

  it('has two coordinates and no normal in the plane', () => {
    expect(described([ball('Disc', { center: [1, 2], radius: 3 })], 'cga-2d')).toBe(
      'Disc, in orange: circle; centre (1, 2); radius 3.',
    );
  });

  it('counts a list, and names the shapes of a short one', () => {
    const list = (count: number): GraphNode[] => [
      { id: 'radii', type: 'input.range', inputs: { start: 1, end: 2, count } },
      ball('Nest', { radius: { from: 'radii' } }),
    ];
    expect(described(list(3))).toBe('Nest, in orange: 3 × sphere.');
    expect(described(list(60))).toBe('Nest, in orange: a list of 60.');
  });

  it('says what cannot be seen', () => {
    const meet = { id: 'Gap', type: 'meet.intersect', inputs: { entities: [{ from: 'a' }, { from: 'b' }] } };
    const nodes = [ball('a', { radius: 1 }), ball('b', { center: [5, 0, 0], radius: 1 }), meet];
    expect(described(nodes)).toContain('Gap: nothing to see, since it has no real points.');
    expect(described([])).toBe('The picture is empty.');
  });

  it('stops after a dozen', () => {
    expect(described(Array.from({ length: 15 }, (_, i) => ball(`b${i}`, {})))).toMatch(/b11, [^.]*\. And 3 more\.$/);
  });

  it.each([
    ['#56b4e9', 'sky blue'],
    ['#ff0000', 'red'],
    ['#ff0010', 'red'],
    ['#006400', 'dark green'],
    ['#3b8fd9', 'blue'],
    ['#ffffc0', 'pale yellow'],
    ['#808080', 'grey'],
    ['#8f9bb0', 'grey'],
    ['#000000', 'black'],
    ['#ffffff', 'white'],
  ])('calls %s %s', (color, name) => expect(colorName(color)).toBe(name));
});
