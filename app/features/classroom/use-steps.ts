import { computed, onScopeDispose, watch, type ComputedRef } from 'vue';
import { Graph } from '../../../engine/document/graph';
import { hasSteps, type Step } from '../../../engine/document/lesson';
import { editsToShow, scriptOf, stateOf } from '../../../nodes/edits/lesson-steps';
import { ownEntry } from '../../../nodes/edits/rows';
import { editsToSlide, sliderValue } from '../../../nodes/edits/sliders';
import { captureOf, filledIn } from '../../../nodes/edits/step-capture';
import { editsToFill, fieldsOf, isSame } from '../../../nodes/edits/step-fields';
import { editsToLook } from '../../../nodes/edits/step-looks';
import { sliderRange } from '../../state/graph/slider-range';
import { usePlayback } from '../../state/playback';
import { usePresentation } from '../../state/presentation';
import { inMotion } from '../../state/slider-motion';
import { useViewports } from '../../state/viewports';
import { useWorkspace } from '../../state/workspace';
import { animate, mixed, prefersStillness } from '../../ui/animation';
import { cameraBetween } from './camera-motion';

const TRANSITION_MS = 900;

export interface Steps {
  readonly step: ComputedRef<Step>;
  readonly index: ComputedRef<number>;
  readonly count: ComputedRef<number>;
  go(index: number): void;
  /** Takes back the values that were changed while presenting, and shows the step afresh. */
  reset(): void;
}

/** Puts the presentation's present step on show, for as long as the calling component lives. */
export function useSteps(): Steps {
  const workspace = useWorkspace();
  const presentation = usePresentation();
  const playback = usePlayback();
  const viewports = useViewports();
  const copy = presentation.copy!;
  const { open, original } = copy;

  const script = computed(() => (void original.changes, scriptOf(original.graph)));
  const count = computed(() => script.value.length);
  const index = computed(() => Math.min(presentation.index, count.value - 1));
  const step = computed(() => script.value.at(index.value));
  let stop = (): void => {};

  function show(duration: number, isAfresh = false): void {
    stop();
    playback.stopAll();
    open.enter([]);
    const shown = filledIn(step.value, captureOf(original.graph, original.viewing));
    const { cameras = [], highlight = [], play = [] } = shown;
    const from = stateOf(open.graph);
    // A construction leaves the sliders where the presenter has put them.
    const to = isAfresh || hasSteps(original.settings) ? shown.values : {};
    let ends = Object.entries(to).filter(([id]) => Object.hasOwn(from.values, id));
    const fieldsBefore = fieldsOf(open.graph);
    const changing = Object.fromEntries(
      Object.entries(shown.inputs).filter(([id, own]) => !isSame(own, ownEntry(fieldsBefore, id))),
    );
    const starts = duration ? viewports.cameras() : [];
    copy.stage(editsToLook(open.graph, shown.looks));
    copy.stage(editsToShow(open.graph, shown.visible, original.graph));
    viewports.arrange(shown.viewports);
    open.look({ pinned: shown.pinned });
    if (isAfresh)
      viewports.all.forEach((_, i) => {
        if (!cameras[i]) viewports.change(i, { camera: original.viewing.viewports?.[i]?.camera });
      });
    workspace.selectAll(highlight);

    let lastSet = from.values;
    stop = animate(duration, (share) => {
      // A slider that the user takes hold of on the way is left to them.
      ends = ends.filter(([id]) => open.node(id) && sliderValue(open.graph, open.node(id)!) === lastSet[id]);
      const onTheWay = ([id, value]: [string, number]): [string, number] => {
        const isThere = share === 1 || value === from.values[id];
        return [
          id,
          isThere ? value : inMotion(mixed(from.values[id], value, share), sliderRange(open, open.node(id)!)),
        ];
      };
      lastSet = Object.fromEntries(ends.map(onTheWay));
      copy.stage(editsToSlide(open.graph, lastSet));
      copy.stage(editsToFill(open.graph, changing, fieldsBefore, share));
      cameras.slice(0, viewports.all.length).forEach((camera, i) => {
        viewports.change(i, { camera: share < 1 && starts[i] ? cameraBetween(starts[i], camera, share) : camera });
      });
      if (share === 1 && !prefersStillness()) play.forEach(playback.start);
    });
  }

  show(0);
  watch(index, () => show(TRANSITION_MS));
  onScopeDispose(() => stop());

  function reset(): void {
    const start = new Graph(copy.start);
    original.perform([
      ...editsToFill(original.graph, fieldsOf(start)),
      ...editsToSlide(original.graph, stateOf(start).values),
    ]);
    show(TRANSITION_MS, true);
  }

  const go = (to: number): void => void (presentation.index = Math.max(0, Math.min(count.value - 1, to)));
  return { step, index, count, go, reset };
}
