import type { CameraSettings } from '../../../engine/document/viewports';
import { useTheme } from '../../stores/theme';
import { useViewports } from '../../stores/viewports';
import { useWorkspace } from '../../stores/workspace';
import { plainAppearance } from '../../viewport/viewer';
import { GraphCopy } from './graph-copy';
import type { Size } from './size';
import { Studio } from './studio';

export interface Order {
  /** The index of the viewport to draw. */
  readonly viewport: number;
  readonly size: Size;
  readonly transparent: boolean;
}

/** All that it takes to draw one of the editor's viewports as it is now. */
export interface Sitting {
  readonly copy: GraphCopy;
  readonly studio: Studio;
  readonly camera: CameraSettings;
}

/** A flat viewport is filled to its edges, so a picture of another shape stands back until it holds all of it. */
function holdingAll(camera: CameraSettings, seen: Size | undefined, size: Size): CameraSettings {
  if (!camera.reach || !seen?.width || !seen.height) return camera;
  const shorter = ({ width, height }: Size): number => Math.min(width, height);
  const growth = (Math.max(seen.width / size.width, seen.height / size.height) * shorter(size)) / shorter(seen);
  return { ...camera, reach: camera.reach * growth };
}

/** Runs `work` on a copy of the open graph, and clears up however it ends. */
export async function withSitting<T>(
  { viewport, size, transparent }: Order,
  work: (sitting: Sitting) => Promise<T>,
): Promise<T> {
  const { open } = useWorkspace();
  const viewports = useViewports();
  const viewer = viewports.viewerAt(viewport);
  const copy = new GraphCopy(open.toDocument(), viewport, open.path);
  const { flat, settings } = copy;
  const seen = viewports.cameras()[viewport];
  const camera = flat ? holdingAll(seen, viewer?.element.getBoundingClientRect(), size) : seen;
  let studio: Studio | undefined;
  try {
    studio = new Studio({
      size,
      flat,
      transparent,
      appearance: plainAppearance(settings, useTheme().current),
      labels: settings.labels ?? false,
      builder: viewer?.copyOfBuilder?.(),
    });
    await document.fonts.ready;
    return await work({ copy, studio, camera });
  } finally {
    studio?.dispose();
    copy.dispose();
  }
}
