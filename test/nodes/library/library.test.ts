import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { nodeTypes } from '../../../app/build/node-types';
import { build, CyclideError, openGraph } from '../../../nodes/library';

const file = {
  format: 'cyclide-graph',
  version: 1,
  title: 'A ring',
  kept: { by: 'another tool' },
  nodes: [
    { id: 'size', type: 'input.number', inputs: { value: 4 } },
    { id: 'ring', type: 'cyclide.torus', inputs: { major: { from: 'size' }, minor: 1 } },
    { id: 'axis', type: 'standard.line', inputs: { direction: [1, 0, 0] } },
    { id: 'meet', type: 'meet.intersect', inputs: { entities: [{ from: 'ring' }, { from: 'axis' }] } },
    { id: 'hits', type: 'measure.points', inputs: { entity: { from: 'meet' } } },
  ],
};
const alongX = (points) => points.map(([x]) => Number(x.toFixed(9))).sort((a, b) => a - b);

describe('build', () => {
  it('passes entities and versors from node to node', () => {
    const versor = build('versor.translator', { offset: [1, 2, 3] });
    const moved = build('versor.apply', { versor, entity: build('point.embed', { position: [1, 1, 1] }) });
    expect(build('point.position', { entity: moved })).toEqual([2, 3, 4].map((value) => expect.closeTo(value, 12)));
    expect(versor.factors).toHaveLength(2);
  });

  it('gives entities that print as data', () => {
    const circle = build('standard.sphere', { center: new Float64Array([0, 0]), radius: 2, model: 'cga-2d' });
    const data = { model: 'cga-2d', form: 'ipns', grades: [1], shape: 'circle', blades: { eo1: 1, einf1: -2 } };
    expect(JSON.parse(JSON.stringify(circle))).toMatchObject(data);
    expect(inspect(circle)).toContain("shape: 'circle'");
  });

  it('gives entities and versors that can be spread and cloned, and not changed', () => {
    for (const made of [build('cyclide.torus'), build('versor.rotor')]) {
      const printed = JSON.parse(JSON.stringify(made));
      expect([{ ...made }, structuredClone(made), Object.isFrozen(made)]).toEqual([printed, printed, true]);
      expect(printed.blades).toBeDefined();
    }
  });

  it('returns several outputs by name, and maps over a list of numbers', () => {
    const cylinder = build('quadric.cylinder', { radii: [2, 2, 2], model: 'parkin-3d' });
    expect(build('measure.cylinder', { entity: cylinder }).radius).toBeCloseTo(2, 12);
    expect(build('standard.sphere', { radius: [0, 1] }).map(({ shape }) => shape)).toEqual(['point', 'sphere']);
  });

  const loop = [];
  loop.push(loop);
  it.each([
    ['cyclide.tours', {}, /no node type "cyclide.tours"/],
    ['note.text', {}, /no node type/],
    ['cyclide.torus', { mayor: 4 }, /mayor: .*no such input/],
    ['cyclide.torus', { major: NaN }, /major: NaN is no value/],
    ['cyclide.torus', { major: loop }, /major: is nested too deeply/],
    ['cyclide.torus', { major: { from: 'size' } }, /wires only in a graph/],
    ['cyclide.torus', { model: 'qcga-3d' }, /QCGA holds only quadrics/],
    ['algebra.dual', { entity: { ...build('point.origin') } }, /^algebra.dual: entity: /],
  ])('refuses bad input (%#)', (type, inputs, message) => {
    expect(() => build(type, inputs)).toThrow(CyclideError);
    expect(() => build(type, inputs)).toThrow(message);
  });

  it('has the types of today’s nodes (if not, run `npm run docs`)', async () =>
    expect(readFileSync('nodes/library/node-types.ts', 'utf8')).toBe(await nodeTypes()));
});

describe('openGraph', () => {
  it.each([[file], [JSON.stringify(file)], [Buffer.from(JSON.stringify(file))]])('follows edits (%#)', (source) => {
    const graph = openGraph(source);
    expect(alongX(graph.value('hits'))).toEqual([-5, -3, 3, 5]);
    graph.set('size', 'value', 6);
    expect(alongX(graph.value('hits'))).toEqual([-7, -5, 5, 7]);
    expect(build('measure.contains', { entity: graph.value('ring'), position: [0, 7, 0] })).toBe(true);
  });

  it('shares nothing with the script', () => {
    const graph = openGraph(file);
    const direction = [1, 0, 0];
    graph.set('axis', 'direction', direction);
    direction.reverse();
    graph.value('hits')[0][0] = 99;
    expect(alongX(graph.value('hits'))).toEqual([-5, -3, 3, 5]);
  });

  it('saves its edits, and all else that the file had', () => {
    const graph = openGraph(file);
    graph.set('ring', 'minor', { from: 'size' });
    const saved = JSON.parse(graph.save());
    expect(saved).toMatchObject({ title: 'A ring', kept: file.kept });
    expect(saved.nodes[1].inputs.minor).toEqual({ from: 'size' });
  });

  it('names the node where an error began, and recovers', () => {
    const graph = openGraph(file);
    graph.set('axis', 'direction', [0, 0, 0]);
    expect(() => graph.value('hits')).toThrow(/^axis: direction: /);
    graph.set('axis', 'direction', [0, 0, 1]);
    expect(graph.value('hits')).toEqual([]);
  });

  it.each([
    [() => openGraph('{'), /not valid JSON/],
    [() => openGraph(undefined), /empty/],
    [() => openGraph(file).value('nope'), /no node "nope"/],
    [() => openGraph(file).value('ring', 'constructor'), /no output "constructor". It has out/],
    [() => openGraph(file).set('ring', 'radius', 2), /no input "radius". It has major, minor/],
    [() => openGraph(file).set('hits', 'entity', build('point.origin')), /holds no multivectors/],
  ])('refuses a bad call (%#)', (call, message) => {
    expect(call).toThrow(CyclideError);
    expect(call).toThrow(message);
  });
});
