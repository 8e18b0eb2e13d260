import { expect } from '@playwright/test';
import { centreOf, test as base } from './editor-page';
import { viewportOf } from './setup/photograph';

// It follows docs/tutorial.md. Under `npm run screenshots` it also renews that page's pictures, and the README's.
const test = base.extend<{ photograph: (name: string) => Promise<void> }>({
  drawing: ({ browserName }, use, { config }) =>
    use(browserName && config.updateSnapshots === 'changed' ? 'everything' : 'nothing'),
  photograph: ({ page, drawing }, use) =>
    use(async (name) => {
      if (drawing === 'nothing') return;
      await page.mouse.move(800, 30);
      await page.waitForTimeout(1500);
      await expect(viewportOf(page)).toHaveAttribute('data-settled', 'true', { timeout: 120_000 });
      await page.screenshot({ path: new URL(`../../docs/images/${name}.png`, import.meta.url).pathname });
    }),
});
test.use({ viewport: { width: 1366, height: 768 } });

test('the tutorial works word for word', async ({ editor, page, photograph }) => {
  await editor.button('Skip').click();
  await photograph('editor');
  const { x, y } = (await editor.canvas.boundingBox())!;
  const addAt = async (across: number, down: number, text: string): Promise<void> => {
    await page.mouse.dblclick(x + across, y + down);
    await editor.search(text);
  };

  await editor.button('New').click();
  await expect(editor.nodes).toHaveCount(0);
  await addAt(30, 80, 'torus');
  await expect(editor.field('torus', 'major')).toHaveValue('4');
  await expect(editor.field('torus', 'minor')).toHaveValue('1');
  await expect(page.getByTestId('shape')).toHaveText('torus');
  await photograph('tutorial-torus');

  await addAt(30, 500, 'h = 0.5');
  await addAt(30, 260, 'z = h');
  await expect(editor.result('equation')).toHaveText('plane');
  await expect(editor.wires).toHaveCount(1);
  await photograph('tutorial-plane');

  await editor.drag(editor.output('torus'), { x: x + 340, y: y + 180 });
  await editor.search('intersect');
  await editor.drag(editor.output('equation'), editor.name('intersect'));
  await expect(editor.result('intersect')).toHaveText('two circles');
  await page.keyboard.press('Shift+L');
  await expect
    .poll(async () => (await centreOf(editor.node('equation'))).x - (await centreOf(editor.node('number'))).x)
    .toBeGreaterThan(100);
  await editor.select('intersect');
  await expect(page.getByTestId('equations')).toContainText('0.5');
  await photograph('tutorial-section');

  await editor.type('number', 'value', '1');
  await expect(editor.result('intersect')).toHaveText('circle');
  await editor.type('number', 'value', '1.5');
  await expect(editor.result('intersect')).toHaveText('empty');

  await editor.field('equation', 'equation').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('z = h x\n');
  await editor.type('number', 'value', '0.2');
  await expect(editor.result('intersect')).toHaveText('bicircular quartic');
  await editor.type('number', 'value', '1/sqrt(15)');
  await expect(editor.result('intersect')).toHaveText('two circles');
  await expect(page.getByTestId('measures')).toContainText(/radius 1\s*4.*radius 2\s*4/);
  await photograph('tutorial-circles');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(editor.result('intersect')).toHaveText('bicircular quartic');
  expect((await editor.save()).nodes).toHaveLength(4);
});
