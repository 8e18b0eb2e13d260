import { expect, type Locator, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { test, type EditorPage } from './editor-page';
import { FLAT_START } from './graph-nodes';
import { viewportOf } from './setup/photograph';

test.use({ ...FLAT_START, drawing: 'one sample', viewport: { width: 1100, height: 640 } });

const RED = { visible: true, color: '#ff0000' };
const ROUND = [
  { id: 'size', type: 'input.number', inputs: { value: 2, min: 1, max: 3, step: 0.1 } },
  { id: 'round', type: 'standard.sphere', label: 'Round', inputs: { radius: { from: 'size' } }, view: RED },
];
const CAMERA = { target: [0, 0, 0], reach: 4 };

async function open(editor: EditorPage, model: string, nodes: object[], viewport: object = {}): Promise<void> {
  const viewports = [{ guides: false, camera: CAMERA, ...viewport }];
  await editor.openText(
    JSON.stringify({ format: 'cyclide-graph', version: 1, model, title: 'Test', nodes, viewports }),
  );
  await expect(editor.page.getByLabel('Graph title')).toHaveValue('Test');
}

async function openPanel(editor: EditorPage, name: string): Promise<Locator> {
  await editor.button('Export').click();
  await editor.page.getByRole('tab', { name, exact: true }).click();
  return editor.page.getByRole('tabpanel', { name });
}

async function setSize(panel: Locator, width: number, height: number): Promise<void> {
  await panel.getByLabel('Width').fill(String(width));
  await panel.getByLabel('Height').fill(String(height));
}

async function saved(panel: Locator, width: number, height: number): Promise<Buffer> {
  await setSize(panel, width, height);
  const download = panel.page().waitForEvent('download');
  await panel.getByRole('button', { name: /^Export/ }).click();
  return readFile(await (await download).path());
}

type Image = { width: number; height: number; data: ArrayLike<number> };
const alphaAt = ({ width, data }: Image, x: number, y: number): number => data[4 * (y * width + x) + 3];

/** The columns of the middle row that are red. */
function redColumns({ width, height, data }: Image): number[] {
  return Array.from({ length: width }, (_, x) => x).filter((x) => {
    const at = 4 * (Math.floor(height / 2) * width + x);
    return data[at] - data[at + 1] > 60 && data[at + 3] > 100;
  });
}

const spanOf = (image: Image): number => redColumns(image).at(-1)! - redColumns(image)[0];

/** The browser's own player reads the file, and seeks to each time. */
function played(page: Page, file: Buffer, times: number[]): Promise<{ duration: number; frames: Image[] }> {
  return page.evaluate(
    async ([bytes, times]) => {
      const video = document.createElement('video');
      const next = (type: string): Promise<unknown> =>
        new Promise((resolve, reject) => {
          video.addEventListener(type, resolve, { once: true });
          video.onerror = () => reject(new Error(video.error!.message));
        });
      video.src = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
      await next('loadeddata');
      const { videoWidth: width, videoHeight: height, duration } = video;
      const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
      const frames = [];
      for (const time of times) {
        video.currentTime = time;
        await next('seeked');
        // Under load, a seek can end a moment before its frame can be drawn.
        context.clearRect(0, 0, width, height);
        for (let tries = 0; tries < 100; tries++) {
          context.drawImage(video, 0, 0);
          if (context.getImageData(0, 0, 1, 1).data[3]) break;
          await new Promise((resolve) => setTimeout(resolve, 20));
        }
        frames.push({ width, height, data: context.getImageData(0, 0, width, height).data });
      }
      return { duration, frames };
    },
    [[...file], times],
  );
}

test('a PNG of the plane has its size, pens to scale, a ground or none, and names', async ({ editor, page }) => {
  await open(editor, 'cga-2d', ROUND);
  const panel = await openPanel(editor, 'Picture');
  await setSize(panel, 5000, 100);
  await editor.button('Export PNG').click();
  await expect(panel.getByRole('alert')).toHaveText(/whole numbers from 64 to 4096 pixels/);

  const small = PNG.sync.read(await saved(panel, 600, 600));
  expect([small.width, small.height, alphaAt(small, 0, 0)]).toEqual([600, 600, 255]);
  await panel.getByLabel('Transparent').check();
  const large = PNG.sync.read(await saved(panel, 1800, 1800));
  expect([large.width, large.height, alphaAt(large, 0, 0), alphaAt(large, 900, 900)]).toEqual([1800, 1800, 0, 0]);
  expect(spanOf(large) / spanOf(small)).toBeCloseTo(3, 1);
  // The middle row crosses the circle twice, with a pen of 3 × 2 pixels.
  expect(Math.abs(redColumns(large).length - 12)).toBeLessThanOrEqual(2);

  const inked = (file: Buffer): number => PNG.sync.read(file).data.filter((value, i) => i % 4 === 3 && value).length;
  const unnamed = inked(await saved(panel, 400, 400));
  await page.keyboard.press('Escape');
  await editor.button('Labels').click();
  await (await openPanel(editor, 'Picture')).getByLabel('Transparent').check();
  expect(inked(await saved(panel, 400, 400)) - unnamed).toBeGreaterThan(40 * 20);
});

test('a PNG in 3D shows a sphere as large as its camera makes it', async ({ editor }) => {
  await open(editor, 'cga-3d', ROUND, { camera: { ...CAMERA, orthographic: true } });
  const panel = await openPanel(editor, 'Picture');
  await panel.getByLabel('Transparent').check();
  const image = PNG.sync.read(await saved(panel, 300, 200));
  expect([image.width, image.height, alphaAt(image, 0, 0)]).toEqual([300, 200, 0]);
  expect(Math.abs(spanOf(image) - (200 * 2) / 4 / Math.cos((14 * Math.PI) / 180))).toBeLessThan(8);
});

test('dropping an exported PNG opens its graph', async ({ editor, page, context }, testInfo) => {
  await open(editor, 'cga-2d', ROUND);
  const before = await editor.save();
  const panel = await openPanel(editor, 'Picture');
  await setSize(panel, 64, 64);
  const download = page.waitForEvent('download');
  await editor.button('Export PNG').click();
  const path = testInfo.outputPath((await download).suggestedFilename());
  await (await download).saveAs(path);
  await page.keyboard.press('Escape');
  await editor.button('New').click();
  await expect(editor.nodes).toHaveCount(0);

  const input = await context.newCDPSession(page);
  const drag = { x: 700, y: 300, data: { items: [], files: [path], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await input.send('Input.dispatchDragEvent', { type, ...drag });
  await expect(editor.nodes).toHaveCount(2);
  expect(await editor.save()).toEqual(before);
});

test('a video takes a slider from end to end or there and back, and leaves the graph alone', async ({
  editor,
  page,
}) => {
  await open(editor, 'cga-2d', ROUND);
  const before = await editor.save();
  const panel = await openPanel(editor, 'Video');
  await panel.getByLabel('Seconds').fill('0');
  await editor.button('Export WebM').click();
  await expect(panel.getByRole('alert')).toHaveText('The length must be from 1 to 60 seconds.');

  await panel.getByLabel('Seconds').fill('60');
  await editor.button('Export WebM').click();
  await expect.poll(() => panel.getByRole('progressbar').getAttribute('value').then(Number)).toBeGreaterThan(0);
  await panel.getByRole('button', { name: 'Cancel' }).click();
  await expect(panel.getByRole('status')).toHaveText('Cancelled. No file was made.');

  await panel.getByLabel('Seconds').fill('1.5');
  const once = await played(page, await saved(panel, 241, 180), [1.49, 0.75, 0.01]);
  expect([once.frames[0].width, once.frames[0].height, once.duration]).toEqual([241, 180, 1.5]);
  const [last, middle, first] = once.frames.map(spanOf);
  const pixelsPerUnit = (last - first) / 2;
  expect(pixelsPerUnit).toBeGreaterThan(20);
  [first, middle, last].forEach((span, i) => expect(Math.abs(span - (i + 1) * pixelsPerUnit)).toBeLessThan(5));

  await panel.getByLabel('Back and forth').check();
  const both = await played(page, await saved(panel, 241, 180), [0.01, 0.75, 1.49]);
  [first, last, first].forEach((span, i) => expect(Math.abs(spanOf(both.frames[i]) - span)).toBeLessThan(8));

  await page.keyboard.press('Escape');
  await expect(editor.button('Undo')).toBeDisabled();
  expect(await editor.save()).toEqual(before);
});

test('a video says what it is in its first bytes, as WebM and as MP4', async ({ editor, page }) => {
  await open(editor, 'cga-2d', ROUND);
  const panel = await openPanel(editor, 'Video');
  await page.evaluate(() => {
    const { canPlayType } = HTMLMediaElement.prototype;
    const { isConfigSupported } = VideoEncoder;
    // WebKitGTK crashes if these come the other way round.
    HTMLMediaElement.prototype.canPlayType = function (type) {
      VideoEncoder.isConfigSupported = isConfigSupported;
      return canPlayType.call(this, type);
    };
    VideoEncoder.isConfigSupported = () => Promise.reject(new Error('Asked too early'));
  });
  await panel.getByLabel('Seconds').fill('1');
  // This is how `file` knows one: the document's type, with a size of one byte.
  expect((await saved(panel, 96, 96)).subarray(0, 64).toString('latin1')).toContain('\x42\x82\x84webm');

  await panel.getByLabel('Format').selectOption('MP4');
  const hasCodec = await page.evaluate(
    async () => (await VideoEncoder.isConfigSupported({ codec: 'avc1.420033', width: 96, height: 96 })).supported,
  );
  if (!hasCodec) {
    await editor.button('Export MP4').click();
    return expect(panel.getByRole('alert')).toHaveText(/cannot encode MP4.*Try WebM/);
  }
  const file = await saved(panel, 161, 120);
  expect(file.toString('latin1')).toMatch(/^.{4}ftyp[^]*avc1/s);
  const { frames, duration } = await played(page, file, [0.01, 0.99]);
  expect([frames[0].width, duration]).toEqual([160, 1]);
  expect(spanOf(frames[1])).toBeGreaterThan(2 * spanOf(frames[0]));
});

test('a video turns the camera once round', async ({ editor, page }) => {
  const dot = { id: 'dot', type: 'standard.sphere', inputs: { center: [0, 2, 0], radius: 1 }, view: RED };
  await open(editor, 'cga-3d', [dot], { camera: { ...CAMERA, azimuth: 0, elevation: 0, orthographic: true } });
  const panel = await openPanel(editor, 'Video');
  await panel.getByLabel('Seconds').fill('1');
  const { frames } = await played(page, await saved(panel, 96, 96), [0.01, 0.51, 0.99]);
  const middles = frames.map((frame) => redColumns(frame)[0] + spanOf(frame) / 2);
  [72, 24, 72].forEach((column, i) => expect(Math.abs(middles[i] - column)).toBeLessThan(4));
});

test('a browser without WebCodecs is told that it cannot make a video', async ({ editor, page }) => {
  await page.evaluate(() => Reflect.deleteProperty(window, 'VideoEncoder'));
  const panel = await openPanel(editor, 'Video');
  await expect(panel.getByRole('alert')).toHaveText(/cannot make videos/);
  await expect(editor.button('Export WebM')).toBeDisabled();
});

test('a viewport is described in words, and offers Fit for a new node that its saved camera misses', async ({
  editor,
  page,
}) => {
  await open(editor, 'cga-2d', [{ ...ROUND[1], inputs: { center: [40, 0], radius: 2 } }], {
    camera: { target: [40, 0], reach: 4 },
  });
  await expect(viewportOf(page)).toHaveAccessibleDescription('Round, in red: circle; centre (40, 0); radius 2.');
  await editor.add('standard.sphere');
  await expect(viewportOf(page)).toHaveAccessibleDescription(/radius 2\. .*circle; centre \(0, 0\)/);
  await expect(page.getByTestId('misfit')).toContainText('is out of view');
  expect((await editor.save()).viewports![0].camera).toEqual({ target: [40, 0], reach: 4 });
  await editor.button('Fit the scene').click();
  await expect(page.getByTestId('misfit')).toBeHidden();
  await expect(async () => {
    const { center, pixelSize } = JSON.parse((await viewportOf(page).getAttribute('data-camera'))!);
    const half = ((await viewportOf(page).boundingBox())!.width * pixelSize) / 2;
    expect(center[0] - half).toBeLessThan(-1);
    expect(center[0] + half).toBeGreaterThan(42);
  }).toPass({ timeout: 20_000 });
  expect((await editor.save()).viewports![0].camera).toEqual({});
});

test('the gallery fetches thumbnails as they come into view', async ({ editor, page }) => {
  await editor.button('Examples').click();
  const images = page.locator('[data-example] img');
  const widthOf = (image: Locator): Promise<number> => image.evaluate((img: HTMLImageElement) => img.naturalWidth);
  await expect.poll(() => widthOf(images.first())).toBe(400);
  expect(await widthOf(images.last())).toBe(0);
  await images.last().scrollIntoViewIfNeeded();
  await expect.poll(() => widthOf(images.last())).toBe(400);
});
