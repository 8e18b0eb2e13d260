import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './editor-page';
import { FLAT_START, SMALL_GRAPH } from './graph-nodes';

test.use({ viewport: { width: 1366, height: 768 } });

test('each term of the first screen explains itself', async ({ editor, page }) => {
  const tip = page.getByRole('tooltip');
  for (const [word, meaning] of [
    ['rotor', 'turns a figure'],
    ['wedge', 'intersects entities'],
    ['IPNS', 'Inner product null space'],
    ['grade', 'How many vectors'],
    ['carrier', 'on which a section lies'],
    ['DCGA', 'Double conformal'],
  ]) {
    await page.locator('.term').getByText(word, { exact: true }).first().hover();
    await expect(tip).toContainText(meaning);
  }
  await page.locator('[data-key="t^4"] dt').hover();
  await expect(tip).toContainText('picks the term');
  await editor.button('New').hover();
  await expect(tip).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 780 } });

  test('a tap explains a word of a caption, and the lesson stays', async ({ page }) => {
    await page.goto('./?example=lesson-2-extraction');
    await page.getByTestId('caption').getByText('bivector', { exact: true }).tap();
    await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
    await page.keyboard.press('Escape');
    await expect(page.getByRole('tooltip')).toHaveCount(0);
    await expect(page.getByTestId('presentation')).toBeVisible();
  });
});

test.describe('in the plane', () => {
  test.use(FLAT_START);

  test('Help has the tutorial with its pictures, follows links, and opens where it was left', async ({
    editor,
    page,
  }) => {
    await editor.button('Help').click();
    const article = page.getByRole('article');
    await expect(article.getByRole('heading').first()).toHaveText('Your first graph');
    await expect
      .poll(() => article.locator('img').evaluateAll((all) => all.map((image) => image.naturalWidth)))
      .toEqual(Array(5).fill(1366));
    await article.getByRole('link', { name: 'primer' }).click();
    await expect(article.locator('.katex').first()).toBeVisible();
    await article.getByRole('link', { name: 'CGA', exact: true }).click();
    await expect(article.getByRole('heading', { name: 'CGA', exact: true })).toBeInViewport();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await page.keyboard.press('F1');
    await expect(article.getByRole('heading').first()).toHaveText('DCGA and CGA');
  });

  test('a lesson opens as a presentation: from the gallery, by its address, and by its link', async ({
    editor,
    page,
  }) => {
    const presentation = page.getByTestId('presentation');
    await editor.button('Examples').click();
    await page.locator('[data-example="lesson-1-embedding"]').click();
    await expect(page.getByTestId('step-count')).toHaveText('1 / 6');
    expect(await page.evaluate(() => document.fullscreenElement)).toBeNull();
    await editor.button('Next step').click();
    await expect(presentation.locator('[data-key="einf1"] dd')).toHaveText('2.5');
    await expect(presentation.getByTestId('terms')).toHaveCount(0);
    await editor.button('Next step').click();
    await expect(page).toHaveURL(/step=3/);
    await page.reload();
    await expect(page.getByTestId('step-count')).toHaveText('3 / 6');
    await page.goBack();
    await expect(page.getByTestId('step-count')).toHaveText('2 / 6');
    await page.getByRole('slider', { name: 'x', exact: true }).fill('-2');
    await expect(presentation.locator('[data-key="einf1"] dd')).toHaveText('4');
    await editor.button('Reset').click();
    await expect(presentation.locator('[data-key="einf1"] dd')).toHaveText('2.5');
    await editor.button('Help').click();
    await expect(page.getByRole('article').getByRole('heading').first()).toHaveText('Following a lesson');
    await page.keyboard.press('Escape');
    await editor.button('Stop presenting').click();
    const modelName = page.getByTestId('model-name');
    await expect(modelName).toHaveText('2D · CGA');
    expect(await modelName.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);

    await editor.button('Share').click();
    await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/\?present#graph=/);
    await page.goto('./?example=lesson-9-tangents');
    await expect(presentation).toBeVisible();
    await editor.visit('?example=lesson-9-tangents&edit');
    await expect(presentation).toHaveCount(0);
  });

  test('New says where the earlier graph went, and Recent shows its picture', async ({ editor, page }) => {
    await editor.openNodes(SMALL_GRAPH, 'dcga-2d');
    await editor.type('size', 'value', '3');
    await expect(page.getByTestId('viewport')).toHaveAttribute('data-settled', 'true');
    await editor.button('New').click();
    await expect(editor.notice).toContainText('“Test” is in Recent');
    await editor.button('Recent').click();
    const thumbnail = page.getByTestId('recent').locator('img');
    const inked = () =>
      thumbnail.evaluate(async (image: HTMLImageElement) => {
        await image.decode();
        const context = new OffscreenCanvas(112, 112).getContext('2d')!;
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, 112, 112).data.filter((value, i) => i % 4 === 3 && value > 0).length;
      });
    expect(await inked()).toBeGreaterThan(100);
    await page.getByTestId('recent').getByRole('button').first().click();
    await editor.type('size', 'value', '4');
    await editor.button('New').click();
    await editor.button('Go back to it').click();
    await expect(editor.result('size')).toHaveText('4');
  });

  for (const colorScheme of ['light', 'dark'] as const) {
    test(`axe finds no fault in any dialog, in the ${colorScheme} theme`, async ({ editor, page }) => {
      test.slow();
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await editor.openNodes([...SMALL_GRAPH, { id: 'table', type: 'input.points', position: [0, 260] }], 'dcga-2d');
      await editor.type('size', 'value', '3');
      async function check(name: string, ready = page.getByRole('dialog')): Promise<void> {
        await expect(ready).toBeVisible();
        const { violations } = await new AxeBuilder({ page }).include('[role=dialog], [role=menu]').analyze();
        expect
          .soft(
            violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`)),
            name,
          )
          .toEqual([]);
      }
      async function checkOpenedBy(name: string, open: () => Promise<unknown>, ready?): Promise<void> {
        await open();
        await check(name, ready);
        await page.keyboard.press('Escape');
        await expect(page.locator('[role=dialog], [role=menu]')).toHaveCount(0);
      }
      const ready = {
        Recent: page.getByTestId('recent'),
        Examples: page.locator('[data-example]').first(),
        Help: page.getByRole('article').locator('img').first(),
      };
      for (const name of ['Recent', 'Examples', 'Share', 'Commands', 'Help', 'Add node'])
        await checkOpenedBy(name, () => editor.button(name).click(), ready[name]);
      await checkOpenedBy('shortcuts', () => page.keyboard.press('?'));
      await checkOpenedBy('table', () => editor.node('table').getByRole('button', { name: /Edit/ }).click());
      await checkOpenedBy('colour', () => editor.node('meet').locator('[aria-haspopup=dialog]').first().click());
      await checkOpenedBy('entities', () => page.locator('.scene [aria-haspopup=dialog]').first().click());
      await checkOpenedBy('menu', () => editor.name('meet').click({ button: 'right' }), page.getByRole('menu'));
      await page.evaluate(() => {
        navigator.clipboard.writeText = () => Promise.reject(new Error('Denied'));
        document.execCommand = () => false;
      });
      await checkOpenedBy('copy', () => editor.inspector.getByRole('button', { name: /LaTeX/ }).first().click());

      await editor.button('Export').click();
      await expect(page.getByRole('tab').first()).toBeVisible();
      for (const tab of await page.getByRole('tab').all()) {
        await tab.click();
        await check(`export ${await tab.textContent()}`, page.getByRole('tabpanel').locator('.export-panel'));
      }
      await page.keyboard.press('Escape');

      await page.evaluate(() => {
        IDBObjectStore.prototype.put = () => {
          throw new DOMException('Full', 'QuotaExceededError');
        };
      });
      await editor.type('size', 'value', '4');
      await checkOpenedBy('unsaved', () => editor.button('New').click());
    });
  }
});
