import { Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT } from '../../engine/document/types';
import { CyclideError } from '../../engine/error';
import { Entity } from '../../engine/models/shared/entity';
import { formatNumber } from '../../engine/text/number';
import { List, type Value } from '../../nodes/define/values';
import { toJson } from '../../nodes/format/json';
import { reportOn } from '../../nodes/format/report';
import { summaryOf } from '../../nodes/format/summary';
import { DisplayBudget, PRINT_WORK } from '../../nodes/runtime/budget/display-budget';
import { Evaluation } from '../../nodes/runtime/evaluation';
import type { NodeResult } from '../../nodes/runtime/node-result';
import { loadGraph } from './graph-file';
import { printable } from './printable';
import { tellUnsetLetters } from './unset-letters';

/** Prints the results of the named nodes, or of all outside groups, and returns the exit status. */
export function evaluate(file: string, named: readonly string[] | undefined, asJson: boolean): number {
  const graph = new Graph(loadGraph(file));
  const unknown = named?.find((id) => !graph.node(id));
  if (unknown !== undefined) throw new CyclideError(`${file} has no node "${unknown}".`);

  const evaluation = new Evaluation(graph);
  const outermost = graph.nodes().flatMap(({ id, group }) => (group === undefined ? id : []));
  const budget = new DisplayBudget(PRINT_WORK);
  const results = (named ?? outermost).map((id) => [id, affordable(id, evaluation.result(id), budget)] as const);
  tellUnsetLetters(
    graph,
    evaluation,
    results.map(([id]) => id),
  );
  if (asJson)
    console.log(JSON.stringify({ nodes: Object.fromEntries(results.map(([id, result]) => [id, resultJson(result)])) }));
  else console.log(printable(results.flatMap(([id, result]) => resultLines(id, result)).join('\n')));
  return results.some(([, result]) => !result.outputs) ? 1 : 0;
}

function affordable(id: string, result: NodeResult, budget: DisplayBudget): NodeResult {
  try {
    for (const value of Object.values(result.outputs ?? {})) budget.demand(value, 'print');
    return result;
  } catch (error) {
    if (error instanceof CyclideError) return { error: error.message, origin: id };
    throw error;
  }
}

function resultJson({ outputs, refusals, error }: NodeResult): object {
  return outputs
    ? {
        outputs: Object.fromEntries(Object.entries(outputs).map(([name, value]) => [name, toJson(value)])),
        errors: refusals,
      }
    : { error };
}

function resultLines(id: string, { outputs, error }: NodeResult): string[] {
  if (!outputs) return [`${id}: error: ${error}`];
  return Object.entries(outputs).flatMap(([name, value]) =>
    valueLines(name === DEFAULT_OUTPUT ? id : `${id}.${name}`, value),
  );
}

function valueLines(name: string, value: Value): string[] {
  const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
  if (value instanceof List) {
    return [
      `${name}: ${summaryOf(value)}`,
      ...indented(value.items.flatMap((item, i) => valueLines(String(i + 1), item))),
    ];
  }
  if (!(value instanceof Entity)) return [`${name}: ${summaryOf(value)}`];

  const { shape, grades, note, measures, terms } = reportOn(value);
  const sum = terms?.coefficients.map(
    ({ key, value }) => `${value < 0 ? '−' : '+'} ${formatNumber(Math.abs(value))} T[${key}]`,
  );
  return [
    `${name}: ${shape} (${value.model.id}, ${value.form.toUpperCase()}, grade ${grades.join(' + ') || 'none'})`,
    ...indented([
      ...(note ? [note] : []),
      ...measures.map((measure) => `${measure.name}: ${measure.text}`),
      ...(terms && sum ? [`${terms.title.toLowerCase()}: ${sum.join(' ').replace(/^\+ /, '')}`] : []),
    ]),
  ];
}
