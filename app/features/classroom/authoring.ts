import { computed, type ComputedRef } from 'vue';
import { MAX_STEPS, type Lesson, type Step } from '../../../engine/document/lesson';
import { editsToShow, slidersOf, stateOf } from '../../../nodes/edits/lesson-steps';
import { editsToSlide } from '../../../nodes/edits/sliders';
import { editsToFill, fieldsInStep, fieldsOf } from '../../../nodes/edits/step-fields';
import { usePlayback } from '../../state/playback';
import { useViewports } from '../../state/viewports';
import { useWorkspace } from '../../state/workspace';

export interface Authoring {
  readonly steps: ComputedRef<readonly Step[]>;
  /** Adds a step, of the graph as it is now, before the one at `index`. */
  capture(index: number): void;
  recapture(index: number): void;
  /** Puts the editor in the state of a step, so that it can be adjusted. */
  restore(index: number): void;
  change(index: number, changes: Step, gesture?: unknown): void;
  move(from: number, to: number): void;
  remove(index: number): void;
  offerSlider(id: string, offered: boolean): void;
}

/** The edits of the open graph's lesson. Each is one undo step. */
export function useAuthoring(): Authoring {
  const workspace = useWorkspace();
  const viewports = useViewports();
  const playback = usePlayback();
  const steps = computed(() => workspace.open.settings.lesson?.steps ?? []);

  const set = (changes: Lesson, gesture?: unknown): void =>
    workspace.open.configure({ lesson: { ...workspace.open.settings.lesson, ...changes } }, gesture);
  const change = (index: number, changes: Step, gesture?: unknown): void =>
    set({ steps: steps.value.with(index, { ...steps.value[index], ...changes }) }, gesture);
  const present = (): Step => ({
    ...stateOf(workspace.open.graph),
    fields: fieldsOf(workspace.open.graph),
    cameras: viewports.cameras(),
    highlight: [...workspace.selected],
    play: playback.playing.size ? [...playback.playing.keys()] : undefined,
  });

  return {
    steps,
    change,
    capture: (index) =>
      void (steps.value.length < MAX_STEPS && set({ steps: steps.value.toSpliced(index, 0, present()) })),
    recapture: (index) => change(index, present()),
    move: (from, to) => set({ steps: steps.value.toSpliced(from, 1).toSpliced(to, 0, steps.value[from]) }),
    remove: (index) => set({ steps: steps.value.toSpliced(index, 1) }),
    restore(index) {
      const { open } = workspace;
      const { visible, values = {}, cameras = [], highlight = [] } = steps.value[index];
      open.enter([]);
      open.inOneStep(() => {
        open.perform(editsToFill(open.graph, fieldsInStep(open.graph, steps.value, index)));
        open.perform([...(visible ? editsToShow(open.graph, visible) : []), ...editsToSlide(open.graph, values)]);
      });
      cameras.slice(0, viewports.all.length).forEach((camera, i) => viewports.change(i, { camera }));
      workspace.selectAll(highlight);
    },
    offerSlider(id, offered) {
      const all = slidersOf(workspace.open.graph).map((node) => node.id);
      const chosen = workspace.open.settings.lesson?.sliders ?? all;
      const sliders = all.filter((other) => (other === id ? offered : chosen.includes(other)));
      set({ sliders: sliders.length < all.length ? sliders : undefined });
    },
  };
}
