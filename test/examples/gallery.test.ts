import { describe, expect, it } from 'vitest';
import { TOPICS, topicsOf } from '../../app/features/gallery/topics';
import { readGraphFile, writeGraphFile } from '../../engine/document/file';
import { emptyDocument } from '../../engine/document/types';
import { EXAMPLE_NAMES, readExample } from './example-files';
import { opened } from './opened';

const examples = EXAMPLE_NAMES.map((name) => ({ name, document: readExample(name) }));
const found = (query) => topicsOf(examples, query).flatMap((topic) => topic.examples.map(({ name }) => name));

describe('the gallery', () => {
  it('lists every example once, under the known topics in their order', () => {
    expect(topicsOf(examples).map(({ title }) => title)).toEqual(TOPICS);
    expect(found('').toSorted()).toEqual(EXAMPLE_NAMES.toSorted());
  });

  it('puts a graph with another topic, or none, last', () => {
    const strays = [{ name: 'a', document: { ...emptyDocument(), topic: 'Knots' } }, { name: 'b', document: emptyDocument() }];
    expect(topicsOf([...strays, ...examples]).map(({ title }) => title)).toEqual([...TOPICS, 'Knots', 'Others']);
  });

  it.each([
    ['  VIVIANI ', ['viviani']],
    ['limacon', ['plane-5-named-quartics']],
    ["kummer's", ['kummer']],
    ['4cga section', ['kummer', 'roman']],
    ['easter figure 12', ['easter-12-parallel-planes']],
    ['lesson 9', ['lesson-9-tangents']],
    ['Lesson1', ['lesson-1-embedding']],
    ['lesson 10 ellipse', ['lesson-10-fitting']],
    ['lesson 12', []],
    ['horned', ['dupin-cyclides']],
    ['(unknot[', []],
  ])('finds by "%s"', (query, names) => expect(found(query)).toEqual(names));

  it('takes a number whole', () => {
    expect(found('figure 1')).toContain('tcga-1a-strophoid');
    expect(found('figure 1')).not.toContain('easter-11-hyperbolic-cylinder');
  });

  it('has a topic that must be text', () =>
    expect(() => readGraphFile(writeGraphFile({ ...emptyDocument(), topic: 7 }))).toThrow('"topic" must be text'));
});

const sliders = examples.flatMap(({ name, document }) =>
  document.nodes.filter(({ type }) => type === 'input.number').map(({ id, inputs }) => ({ name, id, ...inputs, document })),
);

it.each(sliders)('the slider $id of $name causes no error from end to end', ({ name, id, min, max, document }) => {
  for (const share of [0, 0.25, 0.5, 0.75, 1]) {
    const value = min + share * (max - min);
    const example = opened(name, { [id]: value });
    for (const node of document.nodes.filter(({ view }) => view?.visible)) expect(() => example.result(node.id), `${node.id} at ${value}`).not.toThrow();
  }
});
