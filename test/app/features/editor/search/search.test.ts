import { expect, it } from 'vitest';
import { searchPalette } from '../../../../../app/ui/search/matching';
import type { NodeDefinition } from '../../../../../nodes/define/definition';
import { typedNodes } from '../../../../../nodes/edits/typed-nodes';
import { FAMILIES } from '../../../../../nodes/families/catalogue';

const found = (query: string, families = FAMILIES): string[] =>
  searchPalette(families, query).flatMap(({ nodes }) => nodes.map(({ id }) => id));

it('lists every node for an empty query, and none for nonsense', () => {
  expect(searchPalette(FAMILIES, '  ')).toEqual(FAMILIES);
  expect(found('qqq (')).toEqual([]);
});

it('puts each node first for its own title', () => {
  const nodes = FAMILIES.flatMap((family) => family.nodes);
  for (const { title } of nodes) expect(searchPalette(FAMILIES, title)[0].nodes[0].title).toBe(title);
});

it('finds each node by its id', () => {
  for (const { id } of FAMILIES.flatMap(({ nodes }) => nodes)) expect(found(id)).toContain(id);
});

it('ranks a title above a keyword above a summary, whatever the case or accents', () => {
  const node = (id: string, fields: Partial<NodeDefinition>): NodeDefinition => ({
    ...FAMILIES[0].nodes[0],
    ...{ id, title: 'Other', summary: '', keywords: [], ...fields },
  });
  const nodes = [
    node('a', { summary: 'A Möbius map.' }),
    node('b', { keywords: ['möbius'] }),
    node('c', { title: 'Möbius' }),
  ];
  expect(found('MOB', [{ title: 'Family', nodes }])).toEqual(['c', 'b', 'a']);
  expect(found('mob map', [{ title: 'Family', nodes }])).toEqual(['a']);
});

it.each([
  ['tours', 'cyclide.torus'],
  ['elipsoid', 'quadric.ellipsoid'],
  ['shpere', 'standard.sphere'],
  ['intrsct', 'meet.intersect'],
  ['hyp prbld', 'quadric.hyperbolic-paraboloid'],
])('forgives the slips in %s', (query, id) => expect(found(query)[0]).toBe(id));

it.each([
  ['1,2,3', 'input.vector', { x: 1, y: 2, z: 3 }],
  ['(1; −2,5; pi)', 'input.vector', { x: 1, y: -2.5, z: Math.PI }],
  ['1 2 3', 'input.vector', { x: 1, y: 2, z: 3 }],
  ['2.5', 'input.number', { value: 2.5, min: 0, max: 10, step: 0.1 }],
  ['-250', 'input.number', { value: -250, min: -1000, max: 1000, step: 10 }],
  ['0.003', 'input.number', { value: 0.003, min: 0, max: 0.01, step: 0.0001 }],
  ['1<2<5', 'input.number', { value: 2, min: 1, max: 5, step: 0.01 }],
  ['1 - 3', 'input.number', { value: -2 }],
  ['R = 4', 'input.number', { value: 4 }],
  ['z = 4', 'extract.equation', { equation: 'z = 4' }],
  ['xy = 4', 'extract.equation', { equation: 'xy = 4' }],
  ['t^2 = 4', 'extract.equation', { equation: 't^2 = 4' }],
  ['x^2 + y^2 - 1', 'extract.equation', { equation: 'x^2 + y^2 - 1' }],
  ['x^2 + = 1', 'extract.equation', { equation: 'x^2 + = 1' }],
  ['sqrt(a + b)', 'input.expression', { expression: 'sqrt(a + b)' }],
  ['// Mind the $x$', 'note.text', { text: 'Mind the $x$' }],
])('reads %s as %s', (text, type, inputs) => expect(typedNodes(text)[0]).toMatchObject({ type, inputs }));

it('offers both readings of 1,5, and none of a word', () => {
  expect(typedNodes('1,5').map(({ reading }) => reading)).toEqual(['(1, 5)', '(1, 5)', '1.5']);
  expect(['torus', 'xy', 'two-sheets', '4cga-3d', ''].flatMap(typedNodes)).toEqual([]);
});

it.each([
  ['meet.intersect', 'intersection intersections intersecting intersecti cutting slicing sections ｉｎｔｅｒｓｅｃｔ'],
  ['transform.rotate', 'rotation rotations rotating rotated rotati turning spinning ＲＯＴＡＴＥ'],
  ['transform.translate', 'translation translating moving movement shifting'],
  ['transform.reflect', 'reflection reflecting mirroring mirrored inversion inverting'],
  ['transform.scale', 'scaling scaled resizing dilation'],
  ['transform.stretch', 'stretching squashed'],
  ['calculus.derivative', 'differentiation derivatives'],
  ['versor.compose', 'composition'],
  ['algebra.add', 'addition adding'],
  ['algebra.subtract', 'subtraction'],
  ['fit.points', 'fitting fitted'],
  ['logic.compare', 'comparing'],
  ['standard.sphere', 'spheres'],
  ['local.tangent', 'tangents touching'],
  ['algebra.blend', 'blending morphing'],
])('puts %s first for its nouns and verbs', (id, words) => {
  for (const word of words.split(' ')) expect.soft(found(word)[0], word).toBe(id);
});

it('finds a node by another form of a keyword', () => {
  expect(found('multiplication')).toContain('algebra.geometric');
  expect(found('evaluation')).toContain('measure.value');
});
