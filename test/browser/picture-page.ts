import { expect, type Locator, type Page } from '@playwright/test';
import { emptyDocument } from '../../engine/document/types';
import { centreOf, test as base, type EditorPage } from './editor-page';
import { viewportOf } from './setup/photograph';

export interface Place {
  x: number;
  y: number;
}

export const COLORS = { red: '#e00000', green: '#00c000', blue: '#0000e0' };

export const hidden = (id: string, type: string, inputs: object = {}): object => ({
  id,
  type,
  inputs,
  view: { visible: false },
});
export const shown = (id: string, type: string, inputs: object = {}, color = COLORS.red): object => ({
  id,
  type,
  inputs,
  view: { visible: true, color },
});

/** The viewports and their handles, driven as a user drives them. */
export class PicturePage {
  readonly page: Page;
  readonly handles: Locator;
  private opened = 0;

  constructor(private readonly editor: EditorPage) {
    this.page = editor.page;
    this.handles = this.page.getByRole('group', { name: 'Handles' }).getByRole('button');
  }

  async open(nodes: readonly object[], fields: object = {}): Promise<void> {
    const title = `Picture ${++this.opened}`;
    await this.editor.openText(JSON.stringify({ ...emptyDocument(), nodes, ...fields, title }));
    await expect(this.page.getByLabel('Graph title')).toHaveValue(title);
    await expect(viewportOf(this.page).last()).toHaveAttribute('data-settled', 'true');
  }

  pane(number: number): Locator {
    return this.page.getByRole('group', { name: `Viewport ${number}`, exact: true });
  }

  button(pane: number, name: string): Locator {
    return this.pane(pane).getByRole('button', { name, exact: true });
  }

  handle(name: string): Locator {
    return this.button(1, name);
  }

  handleNames(): Promise<(string | null)[]> {
    return this.handles.evaluateAll((buttons) => buttons.map(({ ariaLabel }) => ariaLabel));
  }

  selected(): Promise<(string | null)[]> {
    return this.page
      .locator('[data-node][aria-current=true]')
      .evaluateAll((cards) => cards.map((card) => card.getAttribute('data-node')).sort());
  }

  /** Each node's inputs, as they are saved. */
  async inputs(): Promise<Record<string, Record<string, unknown>>> {
    return Object.fromEntries((await this.editor.save()).nodes.map(({ id, inputs = {} }) => [id, inputs]));
  }

  async camera(index = 0): Promise<Record<string, number & number[]>> {
    const viewport = viewportOf(this.page).nth(index);
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    await expect(viewport).toHaveAttribute('data-settled', 'true');
    return JSON.parse((await viewport.getAttribute('data-camera'))!);
  }

  /** Where points of a flat first viewport are on the page. */
  async flatPlaces(): Promise<(x: number, y: number) => Place> {
    const { center, pixelSize } = await this.camera();
    const middle = await centreOf(viewportOf(this.page).first());
    return (x, y) => ({ x: middle.x + (x - center[0]) / pixelSize, y: middle.y - (y - center[1]) / pixelSize });
  }

  click({ x, y }: Place): Promise<void> {
    return this.page.mouse.click(x, y);
  }

  /** One finger, which touches the first place and passes through the rest. */
  async touch(start: Place, ...path: Place[]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [start] });
    for (const place of path)
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [place] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
}

export const test = base.extend<{ picture: PicturePage }>({
  drawing: 'one sample',
  picture: ({ editor }, use) => use(new PicturePage(editor)),
});
