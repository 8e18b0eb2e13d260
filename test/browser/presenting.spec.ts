import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { centreOf, test } from './editor-page';
import { FLAT_START, SMALL_GRAPH } from './graph-nodes';

test.use(FLAT_START);

const pixelSize = async (page) => {
  const viewport = page.getByTestId('viewport');
  await expect(viewport).toHaveAttribute('data-settled', 'true');
  return JSON.parse(await viewport.getAttribute('data-camera')).pixelSize;
};

test('a lesson is captured, edited, reordered, saved and played, and leaves the graph as it was', async ({
  editor,
  page,
}) => {
  await editor.openNodes(SMALL_GRAPH, 'dcga-2d');
  await editor.button('Lesson').click();
  await editor.button('Capture a step').click();
  await expect(page.getByRole('textbox', { name: 'Title', exact: true })).toBeFocused();
  await page.keyboard.type('Two <b>points</b>');
  await page.keyboard.press('Tab');
  await page.keyboard.type('The **wedge** $A \\wedge B$');

  await editor.type('size', 'value', '8');
  await editor.eye('disc').click();
  await editor.select('disc');
  await page.getByTestId('viewport').focus();
  await page.keyboard.press('Home');
  await editor.button('Capture a step').click();
  const second = page.getByRole('listitem', { name: 'Step 2' });
  await second.getByRole('textbox', { name: 'Title' }).fill('A circle');
  await second.getByRole('button', { name: 'Move earlier' }).click();
  await second.getByRole('button', { name: 'Show this step in the editor' }).click();
  await expect(editor.result('size')).toHaveText('2');
  const saved = await editor.save();
  expect(saved.lesson!.steps).toMatchObject([
    { title: 'A circle', visible: ['disc', 'meet'], values: { size: 8 }, highlight: ['disc'] },
    { visible: ['meet'], values: { size: 2 }, highlight: ['meet'] },
  ]);

  await editor.button('Present').click();
  const [caption, value] = [page.getByTestId('caption'), page.locator('[data-slider=size] .value')];
  await expect(caption).toHaveText('A circle');
  await expect(page.locator('[data-inspector=disc]')).toContainText('radius8');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  const wide = await pixelSize(page);

  // After a drag the slider has the focus, and the arrow must still turn the page.
  await editor.dragBy(page.getByRole('slider', { name: 'size' }), 20, 0);
  await page.keyboard.press('ArrowRight');
  await expect(caption.getByRole('heading')).toHaveText('Two <b>points</b>');
  await expect(caption.locator('.katex')).toBeVisible();
  await expect(value).toHaveText('2');
  await expect(page.getByTestId('viewport')).toHaveAccessibleName('2D view of meet');
  expect(await pixelSize(page)).toBeLessThan(wide / 2);
  await page.keyboard.press('g');
  await expect(editor.node('meet')).toHaveAttribute('aria-current', 'true');
  await page.keyboard.press('g');
  await page.keyboard.press('PageUp');
  await expect(value).toHaveText('8');

  await page.keyboard.press('Escape');
  await expect(editor.result('size')).toHaveText('2');
  expect(await editor.save()).toEqual(saved);
});

test('a step glides, unless motion is unwanted', async ({ editor, page }) => {
  await page.clock.install();
  await editor.visit('?example=lesson-2-extraction&edit');
  await editor.button('Present').click();
  const value = page.locator('[data-slider=x] .value');
  await expect(value).toHaveText('3');
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.keyboard.press('PageDown');
  await page.keyboard.press('PageDown');
  await page.clock.runFor(400);
  await expect(value).toHaveText(/^2\.\d+$/);
  await page.clock.runFor(600);
  await expect(value).toHaveText('2');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.keyboard.press('PageUp');
  await expect(value).toHaveText('3');
});

test('a slider plays back and forth or once, as one undo step, and in jumps where motion is unwanted', async ({
  editor,
  page,
}) => {
  await page.clock.install();
  await editor.visit(FLAT_START.query);
  await editor.openNodes([{ id: 'size', type: 'input.number', inputs: { value: 9 } }], 'dcga-2d');
  await page.clock.pauseAt(Date.now() + 600_000);
  const value = async () => Number(await editor.result('size').textContent());
  await editor.button('Play size').click();
  await page.clock.runFor(600);
  // A drag that is made meanwhile is one step of its own.
  const { x, y } = await centreOf(editor.name('size'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (const by of [10, 20, 30]) {
    await page.mouse.move(x, y + by);
    await page.clock.runFor(400);
  }
  await page.mouse.up();
  await editor.button('Pause size').click();
  expect(await value()).toBeCloseTo(8, 0);
  await editor.button('Undo').click();
  await editor.undoOnlyStep();
  expect(await value()).toBe(9);

  await editor.button('Plays back and forth').click();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await editor.button('Play size').click();
  await page.clock.runFor(400);
  expect(await value()).toBe(9);
  await page.clock.runFor(400);
  expect(await value()).toBe(10);
  await expect(editor.button('Play size')).toBeVisible();
});

test('a first visit offers a tour, once, and a node’s help opens an example of it', async ({ editor, page }) => {
  await editor.button('Take the tour').click();
  await expect(page.locator('[data-toured]')).toHaveAttribute('aria-label', 'Graph');
  await editor.button('Skip').click();
  await editor.visit(FLAT_START.query);
  await expect(page.getByRole('region', { name: 'Tour' })).toHaveCount(0);

  await editor.add('algebra.commutator');
  await editor.button('Open an example that uses it').click();
  await expect(page.locator('[data-node][aria-current=true] .kind')).toHaveText('Commutator');
  await expect(page.getByLabel('Graph title')).toHaveValue('A versor by hand');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ editor, page }) => {
    const expectClean = async () => {
      const { violations } = await new AxeBuilder({ page }).analyze();
      const grave = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect
        .soft(
          grave.flatMap(({ id, nodes }) =>
            nodes.slice(0, 4).map(({ html, any }) => `${id}: ${html} ${any[0]?.message}`),
          ),
        )
        .toEqual([]);
    };
    await page.emulateMedia({ colorScheme });
    await editor.visit('?example=lesson-7-plane-curves&edit');
    await expect(editor.inspector.locator('.katex').first()).toBeVisible();
    await expectClean();
    await editor.button('Lesson').click();
    await editor.button('Examples').click();
    await expect(page.locator('[data-example]').first()).toBeVisible();
    await expectClean();
    await page.keyboard.press('Escape');
    await editor.button('Present').click();
    await expect(page.getByTestId('caption').locator('.katex').first()).toBeVisible();
    await expectClean();
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });

  test('a graph with no lesson steps through its construction, with everything in reach', async ({ editor, page }) => {
    await editor.openNodes(SMALL_GRAPH, 'dcga-2d');
    for (const [name, pane] of [
      ['Picture', page.getByTestId('viewport')],
      ['Inspector', editor.inspector],
      ['Graph', editor.canvas],
    ] as const) {
      await page.getByRole('tab', { name }).tap();
      await expect(pane).toBeVisible();
      expect((await pane.boundingBox())!.width).toBe(390);
    }
    await editor.button('Present').tap();
    for (const name of ['disc', 'edge', 'meet']) {
      await editor.button('Next step').tap();
      await expect(page.getByTestId('caption').getByRole('heading')).toHaveText(name);
    }
    for (const part of [
      page.getByTestId('viewport'),
      page.getByRole('slider', { name: 'size' }),
      editor.button('Next step'),
    ]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    expect((await page.getByTestId('viewport').boundingBox())!.height).toBeGreaterThan(300);
  });

  test('a step shows its slider, its numbers and a third of picture, however long its caption', async ({
    editor,
    page,
  }) => {
    await editor.visit('?example=lesson-1-embedding&edit');
    const graph = await editor.save();
    const step = graph.lesson!.steps![1];
    const steps = [step, { ...step, title: 'Long', caption: step.caption!.repeat(9) }];
    await editor.openText(JSON.stringify({ ...graph, title: 'Long', lesson: { steps } }));
    await expect(page.getByLabel('Graph title')).toHaveValue('Long');
    await editor.button('Present').tap();
    for (const { title } of steps) {
      await expect(page.getByTestId('caption').getByRole('heading')).toHaveText(title!);
      for (const part of [page.getByRole('slider'), page.locator('[data-key="einf1"] dd'), editor.button('Next step')])
        await expect(part).toBeInViewport({ ratio: 0.99 });
      expect((await page.getByTestId('viewport').boundingBox())!.height).toBeGreaterThan(720 / 3);
      await page.keyboard.press('PageDown');
    }
  });
});

for (const viewport of [
  { width: 1920, height: 1080 },
  { width: 1366, height: 768 },
  { width: 390, height: 780 },
]) {
  test(`a long caption shows whole at ${viewport.width} × ${viewport.height}`, async ({ editor, page }) => {
    const line = 'The power of a point is the square of its distance from the centre, less that of the radius.';
    const steps = [{ title: 'Power', caption: `${line}\n${line}\n\n$$\\frac{x^2+y^2}{r^2}=1$$\n\n${line}` }];
    await editor.openText(JSON.stringify({ ...(await editor.save()), lesson: { steps } }));
    await page.setViewportSize(viewport);
    await editor.button('Present').click();
    const caption = page.getByTestId('caption');
    await expect(caption.locator('.katex')).toBeVisible();
    expect(await caption.evaluate(({ scrollHeight, clientHeight }) => scrollHeight - clientHeight)).toBe(0);
    await expect(caption).toBeInViewport({ ratio: 0.99 });
    expect((await page.getByTestId('viewport').boundingBox())!.height).toBeGreaterThan(150);
  });
}

test('a slide does not outline what its step selects', async ({ editor, page }) => {
  const graph = { ...(await editor.save()), model: 'dcga-2d', nodes: SMALL_GRAPH };
  const steps = [[], ['disc']].map((highlight, i) => ({ title: `Step ${i}`, visible: ['disc'], highlight }));
  await editor.openText(JSON.stringify({ ...graph, lesson: { steps } }));
  await editor.button('Present').click();
  const viewport = page.getByTestId('viewport');
  async function picture(title) {
    await expect(page.getByTestId('caption')).toHaveText(title);
    await page.waitForTimeout(1000);
    await expect(viewport).toHaveAttribute('data-settled', 'true');
    return viewport.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  }
  const plain = await picture('Step 0');
  await editor.button('Next step').click();
  expect((await picture('Step 1')) === plain).toBe(true);
});
