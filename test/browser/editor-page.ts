import { expect, type Locator, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import type { GraphDocument } from '../../engine/document/types';
import { test as base } from './setup/drawing';

interface Point {
  x: number;
  y: number;
}

/**
 * A graph is fitted to its pane just before it is first painted, so what is measured sooner is not what a user would
 * aim at. An observer is told of a frame even while a test holds the page's clock.
 */
export function nextFrame(page: Page): Promise<void> {
  return page.evaluate(
    () =>
      new Promise<void>((resolve) =>
        new ResizeObserver((_, observer) => resolve(observer.disconnect())).observe(document.documentElement),
      ),
  );
}

export async function centreOf(locator: Locator): Promise<Point> {
  await nextFrame(locator.page());
  const box = await locator.boundingBox();
  // It has none while it is hidden or being replaced.
  if (!box) return locator.waitFor().then(() => centreOf(locator));
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The editor, driven as a user drives it. */
export class EditorPage {
  readonly canvas: Locator;
  readonly nodes: Locator;
  readonly wires: Locator;
  readonly inspector: Locator;
  readonly notice: Locator;

  constructor(readonly page: Page) {
    this.canvas = page.getByTestId('graph-canvas');
    this.nodes = page.locator('[data-node]');
    this.wires = page.getByTestId('wire');
    this.inspector = page.getByRole('complementary', { name: 'Inspector' });
    this.notice = page.getByTestId('notice');
  }

  async visit(query = ''): Promise<void> {
    await this.page.goto(`./${query}`);
    await expect(this.nodes.first()).toBeVisible();
    await nextFrame(this.page);
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  node(id: string): Locator {
    return this.page.locator(`[data-node="${id}"]`);
  }

  output(id: string, name = 'out'): Locator {
    return this.node(id).locator(`.socket[data-output="${name}"]`);
  }

  input(id: string, label: string): Locator {
    return this.node(id).locator(`.socket[data-input="${label}"]`);
  }

  field(id: string, label: string): Locator {
    return this.node(id).getByRole('textbox', { name: label, exact: true });
  }

  result(id: string): Locator {
    return this.node(id).getByTestId('node-result');
  }

  error(id: string): Locator {
    return this.node(id).getByTestId('node-error');
  }

  eye(id: string): Locator {
    return this.node(id).getByRole('button', { name: 'Show in the picture' });
  }

  async select(id: string): Promise<void> {
    await this.node(id).locator('.name').click();
  }

  /** Adds a node from the palette with the mouse, and returns its id. */
  async add(type: string): Promise<string> {
    const before = await this.nodes.count();
    await this.button('Add node').click();
    await this.page.locator(`[id="palette-${type}"]`).click();
    await expect(this.nodes).toHaveCount(before + 1);
    return (await this.page.locator('[data-node][aria-current=true]').getAttribute('data-node'))!;
  }

  async drag(from: Locator | Point, to: Locator | Point): Promise<void> {
    const [start, end] = await Promise.all([from, to].map((end) => ('x' in end ? end : centreOf(end))));
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x, end.y, { steps: 5 });
    await this.page.mouse.up();
  }

  async dragBy(from: Locator, x: number, y: number): Promise<void> {
    const start = await centreOf(from);
    await this.drag(start, { x: start.x + x, y: start.y + y });
  }

  /** A spot of the canvas that fitting leaves free. */
  async emptySpot(): Promise<Point> {
    const { x, y, width } = (await this.canvas.boundingBox())!;
    return { x: x + width / 2, y: y + 30 };
  }

  /** Picks an action from the right-click menu. */
  async menu(on: Locator | Point, item: string): Promise<void> {
    const { x, y } = 'x' in on ? on : await centreOf(on);
    await this.page.mouse.click(x, y, { button: 'right' });
    await this.page.getByRole('menuitem', { name: item, exact: true }).click();
    await expect(this.page.getByRole('menu')).toHaveCount(0);
  }

  /** Types into the search list once it is open, and takes its first line. */
  async search(text: string): Promise<void> {
    const field = this.page.getByRole('combobox', { name: /^Search the/ });
    await expect(field).toBeFocused();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
    await expect(field).toHaveCount(0);
  }

  name(id: string): Locator {
    return this.node(id).locator('.name');
  }

  selected(): Promise<(string | undefined)[]> {
    return this.page
      .locator('[data-node][aria-current=true]')
      .evaluateAll((cards) => cards.map(({ dataset }) => dataset.node).sort());
  }

  /** Undoes once, and checks that there is nothing more to undo. */
  async undoOnlyStep(): Promise<void> {
    await this.button('Undo').click();
    await expect(this.button('Undo')).toBeDisabled();
  }

  async type(id: string, label: string, text: string): Promise<void> {
    await this.field(id, label).click();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  async openText(text: string, name = 'test.graph.json'): Promise<void> {
    const file = { name, mimeType: 'application/json', buffer: Buffer.from(text) };
    await this.page.getByTestId('open-graph').setInputFiles(file);
  }

  async openNodes(nodes: readonly object[], model = 'dcga-3d'): Promise<void> {
    await this.openText(JSON.stringify({ format: 'cyclide-graph', version: 1, model, title: 'Test', nodes }));
    await expect(this.page.getByLabel('Graph title')).toHaveValue('Test');
    await nextFrame(this.page);
  }

  async save(): Promise<GraphDocument> {
    const download = this.page.waitForEvent('download');
    await this.page.keyboard.press('ControlOrMeta+s');
    return JSON.parse(await readFile(await (await download).path(), 'utf8'));
  }
}

/** Collects console errors, uncaught exceptions and requests to other hosts. */
export function faultsOf(page: Page, baseURL: string): string[] {
  const faults: string[] = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('request', (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(baseURL)) faults.push(request.url());
  });
  return faults;
}

/** Every test also fails on any of those faults. */
export const test = base.extend<{ editor: EditorPage; query: string }>({
  query: ['', { option: true }],
  editor: async ({ page, baseURL, query }, use) => {
    const faults = faultsOf(page, baseURL!);
    const editor = new EditorPage(page);
    await editor.visit(query);
    await use(editor);
    expect(faults).toEqual([]);
  },
});
