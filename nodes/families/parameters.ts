import type { GraphNode } from '../../engine/document/types';
import { isRecord } from '../../engine/document/wires';
import { unlessRefused } from '../../engine/error';
import { freeLetters } from '../../engine/language/domains/equation-values';
import { DEFAULT_PARAMETER } from '../../engine/language/vocabulary';
import type { InputSpec } from '../define/definition';
import { namedNumbers } from '../define/sockets';

/** Those with a stored value or a wire. They are parameters, whatever else the letter might mean. */
export const lettersWithValues = (inputs: GraphNode['inputs']): string[] =>
  isRecord(inputs?.parameters) ? Object.keys(inputs.parameters) : [];

/** The `parameters` input of a node whose text is in `source`. In an equation, x, y and z are not free. */
export function parameters(source: 'expression' | 'equation', initial: string): InputSpec<ReadonlyMap<string, number>> {
  return namedNumbers(`A value for each free letter. One that has none is ${DEFAULT_PARAMETER}.`, {
    itemDefault: DEFAULT_PARAMETER,
    keys: (inputs, model) => {
      const text = inputs[source] ?? initial;
      const known = lettersWithValues(inputs);
      const dimension = source === 'equation' ? model.dimension : 0;
      // While the text is half typed, the rows stay as they are.
      return typeof text === 'string' ? unlessRefused(() => freeLetters(text, known, dimension), known) : known;
    },
  });
}
