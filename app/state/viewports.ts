import { defineStore } from 'pinia';
import { computed } from 'vue';
import { MAX_VIEWPORTS, type CameraSettings, type ViewportSettings } from '../../engine/document/viewports';
import { useScene } from './scene';
import { useWorkspace } from './workspace';

/** Whatever draws a viewport on the page. */
export interface AttachedViewer {
  readonly element: HTMLElement;
  /** What its picture is on. It may have other viewports' too. */
  readonly canvas: HTMLCanvasElement | undefined;
  /** Where the camera is now, in full, even if it was fitted and never saved. */
  currentCamera(): CameraSettings;
}

const ONE_PLAIN: readonly ViewportSettings[] = [{}];

/** The viewports of the open graph: how many there are, and what each shows. */
export const useViewports = defineStore('viewports', () => {
  const workspace = useWorkspace();
  const scene = useScene();
  const all = computed<readonly ViewportSettings[]>(() => {
    const saved = workspace.open.viewing.viewports;
    return saved?.length ? saved : ONE_PLAIN;
  });

  const isOfPlane = (id: string): boolean => workspace.open.modelOf(id).dimension === 2;

  const ofSpace = computed(() => scene.visible.filter((id) => !isOfPlane(id)));

  function hiddenIn({ hidden = [], planeOnly }: ViewportSettings): readonly string[] {
    return planeOnly ? [...new Set([...hidden, ...ofSpace.value])] : hidden;
  }

  /** A viewport is flat when all that it shows is in a model of the plane. An error in passing changes nothing. */
  function isFlat({ hidden, planeOnly }: ViewportSettings): boolean {
    if (planeOnly) return true;
    if (scene.isPlane || !hidden?.length) return scene.isPlane;
    const left = scene.visible.filter((id) => !hidden.includes(id));
    return left.length > 0 && left.every(isOfPlane);
  }

  const keys = new WeakMap<ViewportSettings, number>();
  let lastKey = 0;

  /** It stays with a viewport through its changes, and as others come and go. */
  function keyOf(settings: ViewportSettings): string {
    if (!keys.has(settings)) keys.set(settings, ++lastKey);
    return `${workspace.generation} ${keys.get(settings)}`;
  }

  function change(index: number, changes: ViewportSettings): void {
    const settings = { ...all.value[index], ...changes };
    keys.set(settings, keys.get(all.value[index]) ?? ++lastKey);
    workspace.open.look({ viewports: all.value.with(index, settings) });
  }

  /** A viewport that is asked to show something of space is no longer for the plane alone. */
  function hide(index: number, ids: readonly string[]): void {
    const planeOnly = (all.value[index].planeOnly && ofSpace.value.every((id) => ids.includes(id))) || undefined;
    const hidden = ids.filter((id) => !planeOnly || !ofSpace.value.includes(id));
    change(index, { planeOnly, hidden: hidden.length ? hidden : undefined });
  }

  const canAdd = computed(() => all.value.length < MAX_VIEWPORTS);

  function add(settings: ViewportSettings): void {
    if (canAdd.value) workspace.open.look({ viewports: [...all.value, settings] });
  }

  function close(index: number): void {
    if (all.value.length > 1) workspace.open.look({ viewports: all.value.toSpliced(index, 1) });
  }

  /** Makes the viewports these. Each that stays keeps its camera. */
  function arrange(wanted: readonly ViewportSettings[]): void {
    const next = wanted.map((settings, index) => {
      const before = all.value.at(index);
      const after = { ...settings, camera: before?.camera };
      if (before) keys.set(after, keys.get(before) ?? ++lastKey);
      return after;
    });
    workspace.open.look({ viewports: next });
  }

  const viewers = new Map<number, AttachedViewer>();

  /** Says which viewer draws a viewport, until the function that it returns is called. */
  function attach(index: number, viewer: AttachedViewer): () => void {
    viewers.set(index, viewer);
    return () => viewers.get(index) === viewer && viewers.delete(index);
  }

  const viewerAt = (index: number): AttachedViewer | undefined => viewers.get(index);

  /** Each viewport's camera as it is now, in full. One that is not on the page has only what was saved. */
  function cameras(): CameraSettings[] {
    return all.value.map(({ camera }, index) => ({ ...camera, ...viewerAt(index)?.currentCamera() }));
  }

  return {
    all,
    canAdd,
    hiddenIn,
    isOfPlane,
    isFlat,
    keyOf,
    change,
    hide,
    add,
    close,
    arrange,
    attach,
    viewerAt,
    cameras,
  };
});
