import { computed, type ComputedRef } from 'vue';
import { MAX_STEPS, type Lesson, type Step } from '../../../engine/document/lesson';
import { editsToShow, scriptOf, slidersOf } from '../../../nodes/edits/lesson-steps';
import { editsToSlide } from '../../../nodes/edits/sliders';
import { captureOf, laterChanges, settledSteps, type LaterChange } from '../../../nodes/edits/step-capture';
import { editsToFill } from '../../../nodes/edits/step-fields';
import { editsToLook } from '../../../nodes/edits/step-looks';
import { usePlayback } from '../../state/playback';
import { useViewports } from '../../state/viewports';
import { useWorkspace } from '../../state/workspace';

export interface Authoring {
  readonly steps: ComputedRef<readonly Step[]>;
  readonly changesSince: ComputedRef<readonly LaterChange[]>;
  applyToAll(change: LaterChange): void;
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
  const settled = (): Step[] => settledSteps(workspace.open.graph, workspace.open.viewing);
  const present = (): Step => ({
    ...captureOf(workspace.open.graph, workspace.open.viewing),
    cameras: viewports.cameras(),
    highlight: [...workspace.selected],
    play: playback.playing.size ? [...playback.playing.keys()] : undefined,
  });

  return {
    steps,
    change,
    changesSince: computed(
      () => (void workspace.open.changes, laterChanges(workspace.open.graph, workspace.open.viewing)),
    ),
    applyToAll: ({ applyTo }) => set({ steps: steps.value.map(applyTo) }),
    capture: (index) =>
      void (steps.value.length < MAX_STEPS && set({ steps: settled().toSpliced(index, 0, present()) })),
    recapture: (index) => set({ steps: settled().map((step, i) => (i === index ? { ...step, ...present() } : step)) }),
    move(from, to) {
      const all = settled();
      set({ steps: all.toSpliced(from, 1).toSpliced(to, 0, all[from]) });
    },
    remove: (index) => set({ steps: settled().toSpliced(index, 1) }),
    restore(index) {
      const { open } = workspace;
      const step = scriptOf(open.graph).at(index);
      const { visible, values = {}, inputs = {}, looks = {}, cameras = [], highlight = [] } = step;
      open.enter([]);
      open.inOneStep(() => {
        open.perform(editsToFill(open.graph, inputs));
        open.perform(editsToLook(open.graph, looks));
        open.perform([...(visible ? editsToShow(open.graph, visible) : []), ...editsToSlide(open.graph, values)]);
      });
      if (step.viewports?.length) viewports.arrange(step.viewports);
      if (step.pinned) open.look({ pinned: step.pinned.length ? step.pinned : undefined });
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
