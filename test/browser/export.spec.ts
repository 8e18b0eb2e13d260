import { expect } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { STLLoader } from 'three/examples/jsm/loaders/STLLoader.js';
import { test } from './editor-page';
import { FLAT_START } from './graph-nodes';

const LABEL = '</title><script>alert(1)</script>&\u0001"';

// The surfaces are hidden, so that the picture stays flat.
const solid = (id: string, type: string, y: number) => ({
  id,
  type,
  position: [300, y],
  inputs: { model: 'dcga-3d' },
  view: { visible: false },
});
const NODES = [
  { id: 'disc', type: 'standard.sphere', label: LABEL, position: [0, 0], inputs: { radius: 2 } },
  solid('ring', 'cyclide.torus', 0),
  solid('horns', 'cyclide.horned', 260),
];

test.use(FLAT_START);

test('exports from the dialog, with progress and a way to cancel', async ({ editor, page }) => {
  const dialog = page.getByRole('dialog', { name: 'Export' });
  const fileNames: string[] = [];
  page.on('download', (download) => fileNames.push(download.suggestedFilename()));
  async function downloaded(button: string): Promise<Buffer> {
    const download = page.waitForEvent('download');
    await editor.button(button).click();
    return readFile(await (await download).path());
  }
  async function openFor(id: string): Promise<void> {
    await page.keyboard.press('Escape');
    await editor.select(id);
    await editor.button('Export').click();
    await dialog.getByRole('checkbox', { name: id }).check();
  }

  await editor.openNodes(NODES, 'dcga-2d');
  await editor.button('Export').click();
  await editor.button('Export STL').click();
  await expect(dialog.getByRole('alert')).toContainText('is a circle, and STL holds only surfaces');

  await dialog.getByRole('tab', { name: 'Plane curves' }).click();
  const drawing = await page.evaluate(
    (text) => {
      const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
      return {
        tags: [...svg.querySelectorAll('*')].map(({ tagName }) => tagName),
        label: svg.querySelector('g > title')?.textContent,
        length: svg.querySelector('path')?.getTotalLength(),
      };
    },
    String(await downloaded('Export SVG')),
  );
  expect(drawing).toEqual({
    tags: ['svg', 'title', 'desc', 'g', 'title', 'path'],
    label: LABEL.replace('\u0001', ' '),
    length: expect.closeTo(4 * Math.PI, 2),
  });

  await openFor('horns');
  await editor.button('fine').click();
  await editor.button('Export STL').click();
  await expect(dialog.getByRole('progressbar')).toHaveAttribute('value', /^0\.\d*[1-9]/);
  await editor.button('Cancel').click();
  await expect(dialog.getByRole('status')).toHaveText('Cancelled. No file was made.');

  await openFor('ring');
  const geometry = new STLLoader().parse(new Uint8Array(await downloaded('Export STL')).buffer);
  geometry.computeBoundingBox();
  expect(geometry.boundingBox!.max.z).toBeCloseTo(1, 5);
  expect(fileNames).toEqual(['test.svg', 'test.stl']);
});
