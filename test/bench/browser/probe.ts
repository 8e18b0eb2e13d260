import type { Page } from '@playwright/test';

/** One step of a slider, from its event until the picture is finished. */
export interface Step {
  readonly milliseconds: number;
  /** The picture's width, as a share of the viewport's. Absent if the step drew nothing. */
  readonly resolution?: number;
}

/** What the benchmarks see from inside the page. It knows the app only by its elements and its calls to the browser. */
export interface Probe {
  /** WebGL draw calls and repaints of the plane viewport, so far. */
  draws: number;
  /** The WebGL objects of each kind that have been created and not deleted. */
  resources(): Record<string, number>;
  /** Ends just after the next frame has been painted. */
  painted(): Promise<void>;
  /** Ends once every viewport has its final picture. */
  settled(): Promise<void>;
  /** Ends once the viewports have drawn again, or have nothing left to draw. */
  drawn(): Promise<void>;
  /** Chooses a file as Open does, and gives the time until its graph is painted. */
  open(text: string): Promise<number>;
  /** Moves a slider to a share of its range. */
  slide(slider: HTMLInputElement, share: number): void;
  step(slider: HTMLInputElement, share: number): Promise<Step>;
}

declare global {
  const probe: Probe;
}

/** Runs in the page, before the app does. */
function install(): void {
  const after = (owner: object, name: string, note: (self, args: unknown[], result: unknown) => void): void => {
    const method = owner[name];
    owner[name] = function (...args: unknown[]) {
      const result = method.apply(this, args);
      note(this, args, result);
      return result;
    };
  };
  const webgl = WebGL2RenderingContext.prototype;

  const living = new Map<string, Set<unknown>>();
  for (const kind of ['Buffer', 'Texture', 'Program', 'Shader', 'Framebuffer', 'Renderbuffer', 'VertexArray', 'Sync']) {
    const objects = new Set();
    living.set(kind, objects);
    after(webgl, kind === 'Sync' ? 'fenceSync' : `create${kind}`, (_, __, made) => objects.add(made));
    after(webgl, `delete${kind}`, (_, [object]) => objects.delete(object));
  }

  // A picture ends with two triangles: one casts the rays, and one stretches the result over the viewport.
  let [width, castWidth, shownWidth] = [1, 1, 1];
  let isDrawing = (): boolean => false;
  after(webgl, 'viewport', (_, args) => (width = args[2] as number));
  after(webgl, 'drawArrays', () => ([castWidth, shownWidth] = [shownWidth, width]));
  after(webgl, 'fenceSync', (gl, _, fence) => {
    isDrawing = () => gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED;
  });
  for (const name of ['drawArrays', 'drawElements']) after(webgl, name, () => probe.draws++);
  after(CanvasRenderingContext2D.prototype, 'reset', () => {
    probe.draws++;
    castWidth = shownWidth;
  });

  const isSettled = (): boolean => {
    const viewports = [...document.querySelectorAll<HTMLElement>('[data-testid=viewport]')];
    return viewports.length > 0 && viewports.every(({ dataset }) => dataset.settled === 'true');
  };
  const canvas = (): Element | null => document.querySelector('[data-testid=graph-canvas]');

  const made: Probe = {
    draws: 0,
    resources: () => Object.fromEntries([...living].map(([kind, { size }]) => [kind, size])),
    painted: () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    async settled() {
      do await probe.painted();
      while (!isSettled());
    },
    async drawn() {
      const before = probe.draws;
      do await probe.painted();
      while (probe.draws === before ? !isSettled() : isDrawing());
    },
    async open(text) {
      const input = document.querySelector<HTMLInputElement>('[data-testid=open-graph]')!;
      const chosen = new DataTransfer();
      chosen.items.add(new File([text], 'bench.graph.json'));
      input.files = chosen.files;
      const [before, start] = [canvas(), performance.now()];
      input.dispatchEvent(new Event('change'));
      while (canvas() === before) {
        const failure = document.querySelector('[data-testid=notice]')?.textContent;
        if (failure?.includes('Could not open')) throw new Error(failure);
        await probe.painted();
      }
      // The first frame fits the view, and the next has the minimap.
      for (let frame = 0; frame < 2; frame++) await probe.painted();
      return performance.now() - start;
    },
    slide(slider, share) {
      slider.valueAsNumber = Number(slider.min) + share * (Number(slider.max) - Number(slider.min));
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    },
    async step(slider, share) {
      const [before, start] = [probe.draws, performance.now()];
      probe.slide(slider, share);
      // Lets the app ask for its frame first.
      await Promise.resolve();
      await probe.drawn();
      const resolution = probe.draws === before ? undefined : castWidth / shownWidth;
      return { milliseconds: performance.now() - start, resolution };
    },
  };
  Object.assign(globalThis, { probe: made });
}

/** Opens the editor with the probe in it, and waits for its picture. */
export async function startEditor(page: Page): Promise<void> {
  await page.addInitScript(install);
  await page.goto('./');
  await page.evaluate(() => probe.settled());
}
