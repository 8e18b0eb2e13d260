import type { CameraSettings } from '../../../../engine/document/viewports';
import { useTheme } from '../../../state/theme';
import { useViewports } from '../../../state/viewports';
import { useWorkspace } from '../../../state/workspace';
import { plainAppearance } from '../../viewport/shared/viewer';
import { SpaceViewport } from '../../viewport/space/space-viewport';
import { GraphCopy } from './graph-copy';
import { ImageComposer } from './image-composer';
import type { PictureSize } from './picture-size';

export interface PictureRequest {
  /** The index of the viewport to draw. */
  readonly viewport: number;
  readonly size: PictureSize;
  readonly transparent: boolean;
}

/** All that it takes to draw one of the editor's viewports as it is now. */
export interface CaptureSession {
  readonly copy: GraphCopy;
  readonly composer: ImageComposer;
  readonly camera: CameraSettings;
}

/** A flat viewport is filled to its edges, so a picture of another shape stands back until it holds all of it. */
function holdingAll(camera: CameraSettings, seen: PictureSize | undefined, size: PictureSize): CameraSettings {
  if (!camera.reach || !seen?.width || !seen.height) return camera;
  const shorter = ({ width, height }: PictureSize): number => Math.min(width, height);
  const growth = (Math.max(seen.width / size.width, seen.height / size.height) * shorter(size)) / shorter(seen);
  return { ...camera, reach: camera.reach * growth };
}

/** Runs `work` on a copy of the open graph, and clears up however it ends. */
export async function withCaptureSession<T>(
  { viewport, size, transparent }: PictureRequest,
  work: (session: CaptureSession) => Promise<T>,
): Promise<T> {
  const { open } = useWorkspace();
  const viewports = useViewports();
  const viewer = viewports.viewerAt(viewport);
  const copy = new GraphCopy(open.toDocument(), viewport, open);
  const { flat, settings } = copy;
  const seen = viewports.cameras()[viewport];
  const camera = flat ? holdingAll(seen, viewer?.element.getBoundingClientRect(), size) : seen;
  let composer: ImageComposer | undefined;
  try {
    composer = new ImageComposer({
      size,
      flat,
      transparent,
      appearance: plainAppearance(settings, useTheme().current),
      labels: settings.labels ?? false,
      builder: viewer instanceof SpaceViewport ? viewer.copyOfBuilder() : undefined,
    });
    await document.fonts.ready;
    return await work({ copy, composer, camera });
  } finally {
    composer?.dispose();
    copy.dispose();
  }
}
