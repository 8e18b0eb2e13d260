import fc from 'fast-check';

/** A sample after a few slips: pieces cut out, repeated, or replaced by one of `pieces`. */
export function mutated(samples, pieces) {
  const slip = fc.record({ at: fc.nat(), cut: fc.nat(6), put: fc.constantFrom('', undefined, ...pieces) });
  return fc.tuple(fc.constantFrom(...samples), fc.array(slip, { minLength: 1, maxLength: 4 })).map(([sample, slips]) =>
    slips.reduce((text, { at, cut, put }) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + (put ?? text.slice(start, start + cut).repeat(2)) + text.slice(start + cut);
    }, sample),
  );
}

/** A JSON value with one part, at any depth, replaced by one of `values`. */
export function withPartReplaced(samples, values) {
  const pathsIn = (json) =>
    typeof json === 'object' && json
      ? Object.keys(json).flatMap((key) => [[key], ...pathsIn(json[key]).map((path) => [key, ...path])])
      : [];
  return fc.tuple(fc.constantFrom(...samples), fc.nat(), fc.constantFrom(...values)).map(([sample, choice, value]) => {
    const copy = structuredClone(sample);
    const paths = pathsIn(copy);
    const path = paths[choice % paths.length];
    path.slice(0, -1).reduce((part, key) => part[key], copy)[path.at(-1)] = value;
    return copy;
  });
}
