import { test as base, type BrowserContext } from '@playwright/test';

/**
 * How much of the 3D picture reaches the software renderer, where a finished one takes seconds. The app runs whole in
 * every case. `one sample` is the picture at full resolution, without the four more rays a pixel that smooth its edges.
 */
export type Drawing = 'nothing' | 'one sample' | 'everything';

export async function limitDrawing(context: BrowserContext, drawing: Drawing): Promise<void> {
  if (drawing === 'everything') return;
  await context.addInitScript((drawsFirstSample) => {
    const { prototype } = WebGL2RenderingContext;
    const note = (name, listener) => {
      const method = prototype[name];
      prototype[name] = function (...args) {
        if (listener(...args) !== false) method.apply(this, args);
      };
    };
    // A later sample joins the mean of the earlier ones by a constant share. Reading that back would stall the page.
    let [isBlending, isByShare, share] = [false, false, 1];
    note('enable', (capability) => void (isBlending ||= capability === prototype.BLEND));
    note('disable', (capability) => void (isBlending &&= capability !== prototype.BLEND));
    note('blendFuncSeparate', (source) => void (isByShare = source === prototype.CONSTANT_ALPHA));
    note('blendColor', (...color) => void (share = color[3]));
    for (const name of ['drawArrays', 'drawElements'])
      note(name, () => drawsFirstSample && !(isBlending && isByShare && share < 1));
  }, drawing === 'one sample');
}

/** A test that looks at the 3D picture's pixels says so, by `test.use({ drawing })`. */
export const test = base.extend<{ drawing: Drawing }>({
  drawing: ['nothing', { option: true }],
  context: async ({ context, drawing }, use) => {
    await limitDrawing(context, drawing);
    await use(context);
  },
});
