import { computed, onBeforeUnmount, watch, type ComputedRef } from 'vue';
import { hasSteps, type Step } from '../../../engine/document/lesson';
import { editsToShow, scriptOf, stateOf } from '../../../nodes/edits/lesson-steps';
import { editsToSlide } from '../../../nodes/edits/sliders';
import { editsToFill, fieldsOf } from '../../../nodes/edits/step-fields';
import { sliderRange } from '../../state/graph/slider-range';
import { usePlayback } from '../../state/playback';
import { usePresentation } from '../../state/presentation';
import { inMotion } from '../../state/slider-motion';
import { useViewports } from '../../state/viewports';
import { useWorkspace } from '../../state/workspace';
import { animate, mixed, prefersStillness } from '../../ui/animation';
import { cameraBetween } from './camera-motion';

const TRANSITION_MS = 900;

/** Puts the presentation's present step on show, for as long as the calling component lives. */
export function useSteps(): { step: ComputedRef<Step>; count: ComputedRef<number>; go(index: number): void } {
  const workspace = useWorkspace();
  const presentation = usePresentation();
  const playback = usePlayback();
  const viewports = useViewports();
  const copy = presentation.copy!;
  const { open, original } = copy;

  const script = computed(() => (void original.changes, scriptOf(original.graph)));
  const count = computed(() => script.value.length);
  const step = computed(() => script.value.at(Math.min(presentation.index, count.value - 1)));
  let stop = (): void => {};

  function show(duration: number): void {
    stop();
    playback.stopAll();
    open.enter([]);
    const { visible, values, fields = {}, cameras = [], highlight = [], play = [] } = step.value;
    const [from, own] = [stateOf(open.graph), stateOf(original.graph)];
    // A construction leaves the sliders where the presenter has put them.
    const to = hasSteps(original.settings) ? { ...own.values, ...values } : {};
    const ends = Object.entries(to).filter(([id]) => Object.hasOwn(from.values, id));
    const starts = duration ? viewports.cameras() : [];
    copy.stage(editsToShow(open.graph, visible ?? own.visible, original.graph));
    const fieldsBefore = Object.keys(fields).length ? fieldsOf(open.graph) : {};
    workspace.selectAll(highlight);

    stop = animate(duration, (share) => {
      const onTheWay = ([id, value]: [string, number]): [string, number] => {
        const isThere = share === 1 || value === from.values[id] || !open.node(id);
        return [
          id,
          isThere ? value : inMotion(mixed(from.values[id], value, share), sliderRange(open, open.node(id)!)),
        ];
      };
      copy.stage(editsToSlide(open.graph, Object.fromEntries(ends.map(onTheWay))));
      copy.stage(editsToFill(open.graph, fields, fieldsBefore, share));
      cameras.slice(0, viewports.all.length).forEach((camera, i) => {
        viewports.change(i, { camera: share < 1 && starts[i] ? cameraBetween(starts[i], camera, share) : camera });
      });
      if (share === 1 && !prefersStillness()) play.forEach(playback.start);
    });
  }

  show(0);
  watch(
    () => presentation.index,
    () => show(TRANSITION_MS),
  );
  onBeforeUnmount(() => stop());

  const go = (index: number): void => void (presentation.index = Math.max(0, Math.min(count.value - 1, index)));
  return { step, count, go };
}
