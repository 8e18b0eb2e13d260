import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Dataflow } from '../../../engine/dataflow/dataflow';
import { forAll } from '../../support/random';

function counted() {
  const computed = [];
  const flow = new Dataflow({ equal: Object.is, inCycle: (_, cycle) => `cycle ${cycle}` });
  const set = (id, dependencies, rule) =>
    flow.set(id, { dependencies, compute: (read) => (computed.push(id), rule(...dependencies.map(read))) });
  return { flow, set, drain: () => computed.splice(0) };
}

describe('the dataflow', () => {
  it('computes a diamond once for each cell, and nothing that is not asked for', () => {
    const { flow, set, drain } = counted();
    set('top', [], () => 1);
    for (const side of ['left', 'right', 'unwatched']) set(side, ['top'], (top) => top + 1);
    set('bottom', ['left', 'right'], (a, b) => a + b);
    expect(drain()).toEqual([]);
    expect([flow.get('bottom'), flow.get('bottom')]).toEqual([4, 4]);
    expect(drain()).toEqual(['top', 'left', 'right', 'bottom']);
  });

  it('bails out where a value is unchanged', () => {
    const { flow, set, drain } = counted();
    set('x', [], () => 3);
    set('sign', ['x'], Math.sign);
    set('label', ['sign'], String);
    flow.get('label');
    drain();
    set('x', [], () => 5);
    expect(flow.get('label')).toBe('1');
    expect(drain()).toEqual(['x', 'sign']);
  });

  it('walks a chain of 100,000 cells, and a ladder of 1,000 diamonds', () => {
    const { flow, set, drain } = counted();
    for (let i = 1; i <= 100_000; i++)
      set(`c${i}`, i < 1000 ? [`c${i - 1}`, `c${Math.max(0, i - 2)}`] : [`c${i - 1}`], (last) => last + 1);
    for (const start of [0, 7]) {
      set('c0', [], () => start);
      expect(flow.get('c100000')).toBe(start + 100_000);
      expect(drain()).toHaveLength(100_001);
    }
  });

  it('agrees with naive recomputation after any edits, cycles and missing cells included', () => {
    const id = fc.constantFrom(...'abcdefg');
    const step = fc.record({
      id,
      action: fc.constantFrom('set', 'set', 'get', 'get', 'delete'),
      dependencies: fc.array(id, { maxLength: 2 }),
      base: fc.nat(2),
    });
    forAll(
      { steps: fc.array(step, { minLength: 20, maxLength: 80 }) },
      ({ steps }) => {
        const { flow, set, drain } = counted();
        const formulas = new Map();
        const reachedFrom = (start) => {
          const reached = new Set(formulas.get(start)?.dependencies);
          for (const cell of reached) for (const next of formulas.get(cell)?.dependencies ?? []) reached.add(next);
          return reached;
        };
        const naive = (cell) => {
          const cycle = [...reachedFrom(cell)].filter((other) => reachedFrom(other).has(cell));
          const { rule, dependencies } = formulas.get(cell) ?? {};
          return cycle.length ? `cycle ${cycle.sort()}` : rule?.(...dependencies.map(naive));
        };
        for (const { id, action, dependencies, base } of steps) {
          if (action === 'set') {
            formulas.set(id, {
              dependencies,
              rule: (...values) =>
                values.reduce((sum, value) => sum + (String(value).length + (Number(value) || 0)), base) % 3,
            });
            set(id, dependencies, formulas.get(id).rule);
          } else if (action === 'delete') {
            formulas.delete(id);
            flow.set(id, undefined);
          } else {
            expect(flow.get(id)).toBe(naive(id));
            const computed = drain();
            expect(new Set(computed).size).toBe(computed.length);
            expect(computed.filter((cell) => cell !== id && !reachedFrom(id).has(cell))).toEqual([]);
          }
        }
      },
      300,
    );
  });
});
