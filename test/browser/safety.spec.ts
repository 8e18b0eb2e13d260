import { expect, test as bare } from '@playwright/test';
import { test } from './editor-page';
import { FLAT_START } from './graph-nodes';

const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    return document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

test.describe('in the editor', () => {
  test.use(FLAT_START);

  test('a pasted table becomes a Point table, and other text says why it cannot be used', async ({ editor, page }) => {
    await editor.openNodes([]);
    await paste(page, 'x\ty\tz\r\n1\t2\t3\r\n4\t5\t6,5\r\n');
    await expect(page.getByTestId('node-result')).toHaveText('2 × vector');
    await paste(page, 'Dear all');
    await expect(page.getByText('"Dear all" is no number, vector, equation or table.')).toBeVisible();
    await paste(page, 'Dear all,\nsee you on Monday');
    await expect(page.getByText(/could not be read as a table/)).toBeVisible();
    expect((await editor.save()).nodes).toMatchObject([
      {
        type: 'input.points',
        inputs: {
          points: [
            [1, 2, 3],
            [4, 5, 6.5],
          ],
        },
      },
    ]);
  });

  test('a parameter takes the slider of its name, or offers to make one, and the node shows what it read', async ({
    editor,
    page,
  }) => {
    await editor.openNodes([]);
    await paste(page, 'a=3');
    await paste(page, 'x^2+y^2+z^2=a');
    await expect(page.getByTestId('measures')).toContainText('radius1.73205');

    await paste(page, 'b=5');
    const field = editor.field('equation', 'equation');
    await field.fill('x^2+y^2+z^2=a+b+c');
    await field.blur();
    await editor.select('equation');
    await expect(page.getByTestId('measures')).toContainText('radius3');
    await editor.button('Make a slider for c').click();
    const { nodes } = await editor.save();
    const labels = Object.entries(nodes.find(({ id }) => id === 'equation').inputs.parameters).map(
      ([key, { from }]) => [key, nodes.find(({ id }) => id === from).label],
    );
    expect(labels).toEqual([
      ['a', 'a'],
      ['b', 'b'],
      ['c', 'c'],
    ]);

    await field.fill('z = 1/x');
    await expect(page.getByTestId('reading').locator('.mfrac')).toBeVisible();
    await expect(page.getByTestId('reading')).toContainText('Its denominators are cleared.');
  });

  test('a pan with the middle button pastes nothing', async ({ editor, page }) => {
    await editor.openNodes([{ id: 'size', type: 'input.number', inputs: { value: 3 } }]);
    const field = editor.field('size', 'value').first();
    await field.click();
    const { x, y } = await editor.emptySpot();
    await page.mouse.move(x, y);
    await page.mouse.down({ button: 'middle' });
    await page.mouse.move(x + 20, y + 10);
    await page.mouse.up({ button: 'middle' });
    // A headless browser has no primary selection, so this stands in for its event.
    expect(await paste(page, '3')).toBe(false);
    await page.keyboard.press('Shift');
    expect(await paste(page, '3')).toBe(true);
  });

  test('a captured step keeps a centre that is moved afterwards', async ({ editor, page }) => {
    await editor.openNodes([{ id: 'ball', type: 'standard.sphere', inputs: { center: [1, 2] } }], 'dcga-2d');
    await editor.select('ball');
    await editor.button('Lesson').click();
    await editor.button('Capture a step').click();
    await editor.type('ball', 'center x', '7');
    await editor.button('Capture a step').click();
    await editor.button('Present').click();
    await page.keyboard.press('Home');
    await expect(page.locator('[data-inspector=ball]')).toContainText('centre(1, 2)');
    await page.keyboard.press('End');
    await expect(page.locator('[data-inspector=ball]')).toContainText('centre(7, 2)');
    await page.keyboard.press('Home');
    await expect(page.locator('[data-inspector=ball]')).toContainText('centre(1, 2)');
    await page.keyboard.press('Escape');
    await expect(editor.field('ball', 'center x')).toHaveValue('7');
  });

  for (const granted of [true, false]) {
    test(`storage that the browser ${granted ? 'keeps needs no' : 'may clear gets a'} warning`, async ({
      editor,
      page,
    }) => {
      await page.evaluate(
        (granted) => (navigator.storage.persist = async () => ((window.asked = true), granted)),
        granted,
      );
      await editor.openNodes([{ id: 'size', type: 'input.number' }]);
      await page.waitForFunction(() => window.asked);
      await expect(editor.button('This browser may delete your drafts')).toHaveCount(granted ? 0 : 1);
    });
  }
});

bare('the editor starts where the channel between tabs is refused', async ({ page }) => {
  await page.addInitScript(() => {
    window.BroadcastChannel = function () {
      throw new DOMException('The operation is insecure.', 'SecurityError');
    };
  });
  await page.goto('./?example=plane-2-lemniscate');
  await expect(page.getByTestId('node-result').first()).toBeVisible();
});

bare('a failure at start-up is explained', async ({ page }) => {
  await page.addInitScript(() => delete window.ResizeObserver && delete Array.prototype.flatMap);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('Cyclide could not start');
});

bare('a shader that the driver refuses is explained', async ({ page }) => {
  await page.addInitScript(() => {
    const { shaderSource } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
      shaderSource.call(this, shader, `${source}\nnot a shader`);
    };
  });
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('The graphics driver refused to draw this');
});
