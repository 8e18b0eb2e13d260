import type { Step } from '../../engine/document/lesson';
import { nameOf } from '../../nodes/edits/names';
import type { ReactiveGraph } from './graph/reactive-graph';
import { useNotices } from './notices';

const MOST_NAMED = 4;

const hidingsOf = ({ viewports = [] }: Step, id: string): number[] =>
  viewports.flatMap(({ hidden }, i) => (hidden?.includes(id) ? i : []));

const usesOf = (step: Step, id: string): unknown[] => [
  hidingsOf(step, id),
  [step.visible, step.highlight, step.play].map((ids) => ids?.includes(id) ?? false),
  [step.values, step.inputs, step.fields, step.looks].map((byNode) => byNode?.[id]),
];

/** Call it before nodes are removed or grouped. It says so if the lesson's steps would lose a difference between them. */
export function warnOfLesson({ graph }: ReactiveGraph, ids: Iterable<string>, edit: 'removal' | 'grouping'): void {
  const steps = graph.settings.lesson?.steps ?? [];
  // A node in a group keeps its settings in each step, but a viewport's list shows the group in its place.
  const isLost = (id: string): boolean =>
    edit === 'grouping'
      ? steps.some((step) => hidingsOf(step, id).length)
      : new Set(steps.map((step) => JSON.stringify(usesOf(step, id)))).size > 1;
  const names = [...ids].filter(isLost).map((id) => `“${nameOf(graph.node(id)!)}”`);
  if (!names.length) return;
  useNotices().show({
    tone: 'info',
    title: 'This changes the lesson',
    lines: [
      `Its steps differed in ${names.slice(0, MOST_NAMED).join(', ')}${names.length > MOST_NAMED ? ' and more' : ''}. Look through the steps, or undo.`,
    ],
  });
}
