import { defineStore } from 'pinia';
import { shallowReactive, watch } from 'vue';
import { PLAY_MODES, type GraphNode, type PlayMode } from '../../engine/document/types';
import { withView } from '../../nodes/edits/node-edits';
import { editsToSlide, isSlider, sliderValue } from '../../nodes/edits/sliders';
import { mixed, prefersStillness } from '../ui/animation';
import { sliderRange } from './graph/slider-range';
import { usePresentation } from './presentation';
import { useScene } from './scene';
import { isBehind } from './scene-item';
import { inMotion, shareAfter } from './slider-motion';
import { useWorkspace } from './workspace';

/** From one end of a slider to the other. */
const CROSSING_MS = 6000;
/** Where motion is unwanted, a slider stands still, and jumps this often. */
const JUMP_MS = 1000;
/** A slow frame, or a hidden tab, holds the play up, and skips none of it. */
const LONGEST_FRAME_MS = 250;

interface Play {
  /** How long it has played, counted from the slider's left end. */
  time: number;
  /** What it last set. Any other value is the user's, and stops it. */
  value: number;
  hasMoved?: boolean;
}

export const playModeOf = (node: GraphNode): PlayMode => node.view?.play ?? 'bounce';

/** The sliders that are playing. In the editor, a run is one undo step. */
export const usePlayback = defineStore('playback', () => {
  const workspace = useWorkspace();
  const presentation = usePresentation();
  const scene = useScene();
  const playing = shallowReactive(new Map<string, Play>());
  let [frame, lastTime] = [0, 0];

  function advance(now: number): void {
    const { open } = workspace;
    const elapsed = Math.max(0, Math.min(LONGEST_FRAME_MS, now - lastTime));
    lastTime = now;
    const behind = scene.items.filter(isBehind);
    for (const [id, play] of playing) {
      const node = open.graph.node(id);
      if (!node || !isSlider(node) || sliderValue(open.graph, node) !== play.value) {
        playing.delete(id);
        continue;
      }
      // Another step would start the work again, and the picture would never move.
      if (behind.some(({ id: late }) => open.upstream([late]).has(id))) continue;
      const isJump = Math.floor((play.time + elapsed) / JUMP_MS) > Math.floor(play.time / JUMP_MS);
      play.time += elapsed;
      if (prefersStillness() && !isJump) continue;
      const [range, mode] = [sliderRange(open, node), playModeOf(node)];
      const share = shareAfter(play.time / CROSSING_MS, mode);
      play.value = Math.min(range.max, inMotion(mixed(range.min, range.max, share), range));
      const edits = editsToSlide(open.graph, Object.fromEntries([[id, play.value]]));
      presentation.slide(edits, play.hasMoved);
      play.hasMoved ||= edits.length > 0;
      if (mode === 'once' && share === 1) playing.delete(id);
    }
    frame = playing.size ? requestAnimationFrame(advance) : 0;
  }

  function start(id: string): void {
    const { open } = workspace;
    const node = open.graph.node(id);
    if (!node || !isSlider(node)) return;
    const [value, { min, max }] = [sliderValue(open.graph, node), sliderRange(open, node)];
    const share = Math.max(0, Math.min(1, (value - min) / (max - min) || 0));
    playing.set(id, { value, time: share === 1 && playModeOf(node) === 'once' ? 0 : share * CROSSING_MS });
    if (frame) return;
    lastTime = performance.now();
    frame = requestAnimationFrame(advance);
  }

  const toggle = (id: string): void => void (playing.delete(id) || start(id));

  function nextMode(id: string): void {
    const node = workspace.open.graph.node(id)!;
    const play = PLAY_MODES[(PLAY_MODES.indexOf(playModeOf(node)) + 1) % PLAY_MODES.length];
    presentation.slide([{ kind: 'put', node: withView(node, { play }) }]);
    if (playing.has(id)) start(id);
  }

  const stopAll = (): void => playing.clear();
  watch(() => workspace.open, stopAll, { flush: 'sync' });

  return { playing, start, toggle, nextMode, stopAll };
});
