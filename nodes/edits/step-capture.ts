import type { Graph } from '../../engine/document/graph';
import type { NodeLook, Step } from '../../engine/document/lesson';
import type { Viewing } from '../../engine/document/types';
import { scriptOf, stateOf } from './lesson-steps';
import { nameOf } from './names';
import { ownEntry } from './rows';
import { completed, fieldsOf, isSame, keptRows, overlaid, valueIn } from './step-fields';
import { LOOK_PARTS, lookOf, looksOf } from './step-looks';

/** All that decides what a step shows, but for the cameras and the selection. */
export type Capture = Required<Pick<Step, 'visible' | 'values' | 'inputs' | 'looks' | 'viewports' | 'pinned'>>;

/** Their fields are put in one order, so that equal settings are written alike. */
const withoutCameras = ({ viewports }: Viewing): Capture['viewports'] =>
  (viewports?.length ? viewports : [{}]).map((settings) =>
    Object.fromEntries(
      Object.entries(settings)
        .filter(([key, value]) => key !== 'camera' && value !== undefined)
        .sort(),
    ),
  );

export const captureOf = (graph: Graph, viewing: Viewing): Capture => ({
  ...stateOf(graph),
  inputs: fieldsOf(graph),
  looks: looksOf(graph),
  viewports: withoutCameras(viewing),
  pinned: viewing.pinned ?? [],
});

/** The step, with whatever it leaves open as the graph has it. */
export const filledIn = (step: Step, own: Capture): Step & Capture => ({
  ...step,
  visible: step.visible ?? own.visible,
  values: { ...own.values, ...step.values },
  inputs: overlaid(own.inputs, step.inputs),
  looks: { ...own.looks, ...step.looks },
  viewports: step.viewports?.length ? step.viewports : own.viewports,
  pinned: step.pinned ?? own.pinned,
});

/** The lesson's steps as they show now, each complete in itself. One can then come, go or move, and no other changes. */
export function settledSteps(graph: Graph, viewing: Viewing): Step[] {
  const [script, own] = [scriptOf(graph), captureOf(graph, viewing)];
  return (graph.settings.lesson?.steps ?? []).map((_, index) => filledIn(script.at(index), own));
}

/** Something that is the same in every step, and has since been changed in the graph. */
export interface LaterChange {
  readonly name: string;
  /** The step, with the graph's value. */
  applyTo(step: Step): Step;
}

const LOOK_NAMES = { color: 'colour', opacity: 'opacity', bypassed: 'bypass' };

export function laterChanges(graph: Graph, viewing: Viewing): LaterChange[] {
  const steps = graph.settings.lesson?.steps ?? [];
  if (!steps.length) return [];
  const isLeftBehind = (captured: readonly unknown[], own: unknown): boolean =>
    captured.length > 0 && !isSame(captured[0], own) && captured.every((value) => isSame(value, captured[0]));
  const recorded = <T>(read: (step: Step) => T | undefined): T[] =>
    steps.map(read).filter((value) => value !== undefined);

  const ofNodes = graph.nodes().flatMap((node): LaterChange[] => {
    const { id } = node;
    const rows = keptRows(graph, node).filter((row) => {
      const captured = recorded(({ inputs }) => valueIn(inputs, id, row.id));
      return isLeftBehind(
        captured.map((value) => completed(value, row.value)),
        row.value,
      );
    });
    const own = lookOf(node);
    const lookIn = ({ looks }: Step): NodeLook | undefined => ownEntry(looks, id) as NodeLook | undefined;
    const parts = LOOK_PARTS.filter((part) =>
      isLeftBehind(
        recorded(lookIn).map((look) => look[part]),
        own[part],
      ),
    );
    return [
      ...rows.map((row) => ({
        name: `${nameOf(node)}: ${row.label}`,
        applyTo: (step: Step) => ({ ...step, inputs: overlaid(step.inputs ?? {}, { [id]: { [row.id]: row.value! } }) }),
      })),
      ...parts.map((part) => ({
        name: `${nameOf(node)}: ${LOOK_NAMES[part]}`,
        applyTo: (step: Step) => ({
          ...step,
          looks: { ...step.looks, [id]: { ...(lookIn(step) ?? own), [part]: own[part] } },
        }),
      })),
    ];
  });

  const viewports = withoutCameras(viewing);
  const areRearranged = isLeftBehind(
    recorded((step) => step.viewports && withoutCameras(step)),
    viewports,
  );
  return areRearranged ? [...ofNodes, { name: 'The viewports', applyTo: (step) => ({ ...step, viewports }) }] : ofNodes;
}
