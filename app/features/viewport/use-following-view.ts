import { onScopeDispose, shallowRef, watch, type Ref } from 'vue';
import type { CameraSettings } from '../../../engine/document/viewports';
import type { Ball } from '../../../engine/geometry/figures/figure';
import { resized } from '../../../engine/numeric/vector';
import { usePlayback } from '../../state/playback';
import { usePresentation } from '../../state/presentation';
import { REST_MS, whenProved } from '../../state/proofs';
import { useScene } from '../../state/scene';
import { essentialLoci, type SceneItem } from '../../state/scene-item';
import { animate } from '../../ui/animation';
import { ballBetween, hasAnchor, isAbout, misfitOf, shouldFollow, type SceneChange } from './shared/following';
import { namesOutOfView, outOfViewHint } from './shared/out-of-view';
import { isPlaced, placeToSave, UNPLACED } from './shared/saved-camera';
import { awaitingProof } from './shared/scene-content';
import type { DrawnView, Viewer } from './shared/viewer';
import { usePointerWork } from './use-pointer-work';

const GLIDE_MS = 300;
/** Less than a rest, so that a picture is not refined just before it moves. */
const PAUSE_MS = 0.7 * REST_MS;
/** While a slider moves, the scene is looked at this seldom. */
const MOVING_MS = 400;

interface Followed {
  readonly viewer: Readonly<Ref<Viewer | undefined>>;
  readonly items: Readonly<Ref<readonly SceneItem[]>>;
  readonly drawnView: Readonly<Ref<DrawnView | undefined>>;
  readonly camera: () => CameraSettings | undefined;
}

const ballOf = ({ target = [], reach = 1 }: CameraSettings): Ball => ({ center: resized(target, 3), radius: reach });
const idsOf = (items: readonly SceneItem[]): string => JSON.stringify([...new Set(items.map(({ id }) => id))]);

/**
 * A camera that nobody has placed follows the scene. One that is placed stays, and `misfit` says what it fails to show.
 * `letGo` is for the moment when the user takes hold of the camera.
 */
export function useFollowingView({ viewer, items, drawnView, camera }: Followed): {
  misfit: Ref<string | undefined>;
  letGo: () => void;
} {
  const [presentation, playback, scene] = [usePresentation(), usePlayback(), useScene()];
  const pointer = usePointerWork();
  const misfit = shallowRef<string>();
  const isMoving = (): boolean => pointer.isDown.value || playback.playing.size > 0;
  let change: SceneChange | undefined;
  let [framedIds, wasEmpty, isGrabbed] = [idsOf(items.value), !scene.visible.length, false];
  /** The scene's frame when the view was last chosen. */
  let accepted: Ball | undefined;
  let [lookTimer, hintTimer]: ReturnType<typeof setTimeout>[] = [];
  let [stopGliding, stopProving]: (() => void)[] = [];
  let lookedAt = 0;
  onScopeDispose(() => (clearTimeout(lookTimer), clearTimeout(hintTimer), stopGliding?.(), stopProving?.()));

  function glide(shown: Viewer): void {
    stopGliding?.();
    const from = shown.currentCamera();
    // This frames the scene, and chooses the clip ball afresh.
    shown.setCamera({ ...from, ...UNPLACED });
    const [start, end] = [ballOf(from), (accepted = ballOf(shown.currentCamera()))];
    if (isAbout(start, end)) return;
    stopGliding = animate(GLIDE_MS, (share) => {
      const { center, radius } = ballBetween(start, end, share);
      shown.setCamera({ ...from, ...placeToSave(center, radius) });
    });
  }

  function lookAtRest(): void {
    const shown = viewer.value;
    if (!shown || !change || isGrabbed) return;
    const unproved = awaitingProof(items.value);
    if (unproved.length) return void (stopProving = whenProved(unproved, lookAtRest));
    const frame = shown.frame();
    if (!frame) return;
    const what = idsOf(items.value) === framedIds ? change : 'figures came or went';
    if (!isPlaced(camera())) {
      if (shouldFollow(ballOf(shown.currentCamera()), frame, what, essentialLoci(items.value))) glide(shown);
    } else if (wasEmpty && !presentation.active && !(accepted && isAbout(accepted, frame))) {
      // The camera was placed for figures that are all gone.
      shown.fit();
    }
    [change, framedIds, wasEmpty] = [undefined, idsOf(items.value), false];
    hintSoon();
  }

  function lookInMotion(): void {
    const shown = viewer.value;
    if (!shown || isPlaced(camera()) || isGrabbed || (pointer.isDown.value && pointer.isOnHandle.value)) return;
    lookedAt = performance.now();
    const [seen, loci] = [ballOf(shown.currentCamera()), essentialLoci(items.value)];
    const frame = hasAnchor(seen, loci) || awaitingProof(items.value).length ? undefined : shown.frame();
    if (frame && shouldFollow(seen, frame, 'still moving', loci)) glide(shown);
  }

  function lookSoon(): void {
    clearTimeout(lookTimer);
    stopProving?.();
    if (!change) return;
    if (isMoving() && idsOf(items.value) === framedIds)
      lookTimer = setTimeout(lookInMotion, lookedAt + MOVING_MS - performance.now());
    else lookTimer = setTimeout(lookAtRest, PAUSE_MS);
  }

  function findMisfit(): string | undefined {
    const [shown, drawn] = [viewer.value, drawnView.value];
    const frame = shown?.frame();
    if (!shown || !drawn || !frame) return undefined;
    const seen = ballOf(shown.currentCamera());
    accepted ??= frame;
    if (isAbout(seen, frame) && frame.isShown) return undefined;
    // A lesson's author has chosen what to crop.
    const ofEdits = presentation.active ? undefined : misfitOf(seen, frame, accepted);
    return outOfViewHint(namesOutOfView(drawn, items.value)) ?? ofEdits;
  }

  function hintSoon(): void {
    clearTimeout(hintTimer);
    hintTimer = setTimeout(() => {
      const isAboutToMove = change && !isPlaced(camera()) && items.value.length;
      if (!isAboutToMove && !isGrabbed && !awaitingProof(items.value).length) misfit.value = findMisfit();
    }, REST_MS);
  }

  watch(items, () => {
    change = pointer.isOnHandle.value ? 'moved by a handle' : isMoving() ? 'slid' : 'edited';
    wasEmpty ||= !scene.visible.length;
    lookSoon();
  });
  watch(isMoving, lookSoon);
  watch([viewer, camera], () => {
    stopGliding?.();
    [accepted, isGrabbed] = [undefined, false];
    if (!isPlaced(camera())) misfit.value = undefined;
    hintSoon();
  });
  watch(drawnView, (now, before) => {
    hintSoon();
    // A flat picture that gets narrower can lose the ends of a wide figure.
    if (!now || !before || (now.view.width === before.view.width && now.view.height === before.view.height)) return;
    change ??= 'slid';
    lookSoon();
  });

  return { misfit, letGo: () => (stopGliding?.(), void (isGrabbed = true)) };
}
