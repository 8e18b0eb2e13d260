import { onScopeDispose, ref, watch, type Ref } from 'vue';
import { extentOf } from '../../../engine/geometry/draw/figures-of-locus';
import { soFar } from '../../../engine/geometry/draw/preview';
import type { Ball } from '../../../engine/geometry/figures/figure';
import { distance } from '../../../engine/numeric/vector';
import { usePlayback } from '../../state/playback';
import { usePresentation } from '../../state/presentation';
import { REST_MS } from '../../state/proofs';
import { essentialLoci, type SceneItem } from '../../state/scene-item';
import { useWorkspace } from '../../state/workspace';
import { animate, mixed } from '../../ui/animation';
import type { DrawnView } from './shared/viewer';
import { widenedFor } from './shared/widening';

function useIsDragging(): Ref<boolean> {
  const isDragging = ref(false);
  const listeners = new AbortController();
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    const options = { capture: true, signal: listeners.signal };
    addEventListener(type, ({ buttons }) => (isDragging.value = buttons > 0), options);
  }
  onScopeDispose(() => listeners.abort());
  return isDragging;
}

const GLIDE_MS = 300;
/** A figure that grows more than this is on its way through infinity, and would leave the rest too small to see. */
const MOST_GROWTH = 12;

const ballInView = ({ view: { camera } }: DrawnView): Ball => ({ center: camera.target, radius: camera.reach });
const isAbout = (a: Ball, b: Ball): boolean =>
  distance(a.center, b.center) + Math.abs(a.radius - b.radius) < 1e-3 * a.radius;
const itemsOf = ({ content }: DrawnView): SceneItem[] => content.drawings.map(({ item }) => item);

/** What to look at, so that the figures that were whole in the `chosen` view are still whole. */
function ballToFollow(chosen: DrawnView, now: DrawnView): Ball {
  const cut = new Set(
    itemsOf(chosen).flatMap((item) => (widenedFor(chosen.view, essentialLoci([item])) ? item.id : [])),
  );
  const known = new Set(itemsOf(chosen).map(({ id }) => id));
  const followed = itemsOf(now).filter(({ id }) => known.has(id) && !cut.has(id));
  const wider = widenedFor(chosen.view, essentialLoci(followed));
  return wider && wider.radius < MOST_GROWTH * chosen.view.camera.reach ? wider : ballInView(chosen);
}

/**
 * Widens the view for a new node's entity that is out of it, which `lasts`, and for a figure that has outgrown it, until
 * that shrinks again. It waits for a drag or a playing slider to end.
 */
export function useFollowingView(
  drawnView: Ref<DrawnView | undefined>,
  lookAt: (ball: Ball, lasts: boolean) => void,
): void {
  const presentation = usePresentation();
  const playback = usePlayback();
  const isDragging = useIsDragging();
  const { open } = useWorkspace();
  const met = new Set(open.graph.nodes().map(({ id }) => id));
  /** The view as the user left it, and where it has been moved since. */
  let [chosen, asked]: [DrawnView?, Ball?] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopGliding: (() => void) | undefined;
  onScopeDispose(() => (clearTimeout(timer), stopGliding?.()));

  function follow(now: DrawnView): void {
    const [from, to] = [ballInView(now), ballToFollow(chosen!, now)];
    if (isAbout(from, to)) return;
    stopGliding = animate(GLIDE_MS, (share) => {
      const center = to.center.map((value, i) => mixed(from.center[i], value, share));
      lookAt((asked = { center, radius: mixed(from.radius, to.radius, share) }), false);
    });
  }

  watch([drawnView, isDragging, () => playback.playing.size], () => {
    const now = drawnView.value;
    clearTimeout(timer);
    if (!now) return;
    if (!chosen || !isAbout(asked ?? ballInView(chosen), ballInView(now))) {
      stopGliding?.();
      [chosen, asked] = [now, undefined];
    }
    if (isDragging.value) return;
    const newcomers = itemsOf(now).filter(
      ({ id, loci }) => !met.has(id) && loci.some((locus) => extentOf(soFar(locus))),
    );
    for (const { id } of newcomers) met.add(id);
    if (presentation.active) return;
    if (newcomers.length) {
      [chosen, asked] = [now, undefined];
      const wider = widenedFor(now.view, essentialLoci(newcomers));
      if (wider) lookAt(wider, true);
    } else if (now !== chosen && !playback.playing.size) timer = setTimeout(() => follow(now), 2 * REST_MS);
  });
}
