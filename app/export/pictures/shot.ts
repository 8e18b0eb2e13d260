import type { CameraSettings } from '../../../engine/document/viewports';
import type { SceneItem } from '../../viewport/scene-item';
import type { Sight } from '../../viewport/viewer';

/** What one picture is of. A camera that lacks a target or a reach frames the items. */
export interface Shot {
  readonly items: readonly SceneItem[];
  readonly camera: CameraSettings | undefined;
}

/** The means to follow a long piece of work, and to stop it. */
export interface Watch {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly progress?: (share: number) => void;
}

/** Draws a viewport's picture away from the page, on a clear ground. */
export interface Easel {
  readonly canvas: HTMLCanvasElement;
  /** The view that it returns is in the pixels that pens are measured in. */
  draw(shot: Shot, watch: Watch): Promise<Sight>;
  dispose(): void;
}

/** Lets the page draw and take a click, and throws if the work has been cancelled. */
export async function breathe({ signal }: Watch): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  signal?.throwIfAborted();
}
