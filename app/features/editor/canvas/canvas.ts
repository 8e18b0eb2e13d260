import { shallowRef } from 'vue';
import { boundsOf, centreOf, type Box, type Point } from '../../../../nodes/edits/node-layout';
import { encloses, grown } from '../../../../nodes/edits/placement';
import type { GraphArea } from '../rete/graph-area';
import type { IndexedEditor } from '../rete/indexed-editor';

/** An empty canvas starts a little zoomed out, where three columns of nodes fit on a small screen. */
const ZOOM = { least: 0.05, most: 2, mostToFit: 1.1, empty: 0.9 };
/** The least zoom at which a card's title is 11 pixels high. */
const READING_ZOOM = 0.89;
/** What fitting leaves free, in pixels. The top has the toolbar. */
const MARGIN = { side: 14, top: 56, bottom: 14 };

/** Below this zoom a card's text is under 3 pixels high. */
const LEGIBLE_ZOOM = 0.22;
/** How far the surroundings reach beyond each side of the view, as a share of its size. */
const SURROUNDINGS = 0.5;

/** What part of the graph is in view, and where its nodes are on the page. */
export class Canvas {
  readonly transform = shallowRef({ x: 0, y: 0, k: 1 });
  /** The view and what is around it. It moves in steps, and is absent before the first look and while nothing is legible. */
  readonly surroundings = shallowRef<Box>();
  readonly wireLayer = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  readonly outlineLayer = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  /** False once the user has panned or zoomed since the last fit. */
  fitted = true;
  /** A pointer is working on the canvas, so the view must not move from under it. */
  pressed = false;
  #readFrom?: string;

  constructor(
    readonly container: HTMLElement,
    private readonly editor: IndexedEditor,
    private readonly plugin: GraphArea,
  ) {
    for (const layer of [this.wireLayer, this.outlineLayer]) {
      layer.classList.add('wire-layer');
      layer.ariaHidden = 'true';
      this.plugin.area.content.holder.append(layer);
    }
    this.plugin.addPipe((signal) => {
      if (signal.type === 'zoom') {
        if (signal.data.source) this.fitted = false;
        return {
          ...signal,
          data: { ...signal.data, zoom: allowed(signal.data.zoom) },
        };
      }
      if (signal.type === 'zoomed' || signal.type === 'translated') {
        this.transform.value = { ...this.plugin.area.transform };
        this.survey();
      }
      return signal;
    });
  }

  /** Gives the keyboard to a node's card, or else to the canvas. */
  focus(id: string | undefined): void {
    const card =
      id === undefined ? undefined : this.plugin.nodeViews.get(id)?.element.querySelector<HTMLElement>('[tabindex]');
    (card ?? this.container).focus({ preventScroll: true });
  }

  /** The nodes as they are on the page, with their errors and unfolded rows. */
  boxes(): Map<string, Box> {
    return new Map(this.editor.getNodes().map(({ id }) => [id, this.boxOf(id)!]));
  }

  boxOf(id: string): Box | undefined {
    const [box, element] = [this.editor.getNode(id)?.outline, this.plugin.nodeViews.get(id)?.element];
    return box && element?.isConnected ? { ...box, width: element.offsetWidth, height: element.offsetHeight } : box;
  }

  pointAt({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.container.getBoundingClientRect();
    const { x, y, k } = this.transform.value;
    return { x: (clientX - left - x) / k, y: (clientY - top - y) / k };
  }

  /** The part of the graph that is in view, less the margins. */
  view(): Box {
    const { x, y, k } = this.transform.value;
    const room = this.#room();
    return { x: (room.x - x) / k, y: (room.y - y) / k, width: room.width / k, height: room.height / k };
  }

  /** Brings the surroundings up to date with the view. */
  survey(): void {
    const [view, known] = [this.view(), this.surroundings.value];
    if (this.transform.value.k < LEGIBLE_ZOOM) this.surroundings.value = undefined;
    else if (
      !known ||
      !encloses(known, grown(view, SURROUNDINGS / 2)) ||
      !encloses(grown(view, 2 * SURROUNDINGS), known)
    ) {
      this.surroundings.value = grown(view, SURROUNDINGS);
    }
  }

  /** Shows as much of the graph as can be read at once, with this node among it. */
  fitToRead(id: string): void {
    const [node, room] = [this.boxOf(id), this.#room()];
    this.fit();
    this.#readFrom = id;
    if (!node || this.transform.value.k >= READING_ZOOM) return;
    const whole = boundsOf([...this.boxes().values()]);
    const [width, height] = [room.width / READING_ZOOM, room.height / READING_ZOOM];
    // A graph is read from its top left corner, so the view stays as near to that as it can.
    const start = (at: 'x' | 'y', extent: 'width' | 'height', seen: number, spare: number): number =>
      whole[extent] < seen
        ? whole[at] - (seen - whole[extent]) / 2
        : Math.max(whole[at], node[at] + node[extent] + spare - seen);
    // Beside the node is room for what it leads to, and for the minimap.
    const [x, y] = [start('x', 'width', width, (width - node.width) / 2), start('y', 'height', height, 0)];
    this.show({ x, y, width, height }, READING_ZOOM);
  }

  /** After a change of size: fits again as it last did, unless the user has moved the view since. */
  refit(): void {
    if (!this.fitted) this.survey();
    else if (this.#readFrom === undefined) this.fit();
    else this.fitToRead(this.#readFrom);
  }

  /** Shows these nodes, or all. */
  fit(ids?: ReadonlySet<string>): void {
    [this.fitted, this.#readFrom] = [!ids, undefined];
    const boxes = [...this.boxes()].flatMap(([id, box]) => (!ids || ids.has(id) ? box : []));
    if (boxes.length) this.show(boundsOf(boxes), ZOOM.mostToFit);
    else this.#look(0, 0, ZOOM.empty);
  }

  /** Pans no further than it must to bring a node into view. */
  reveal(id: string | undefined): void {
    const box = id === undefined ? undefined : this.boxOf(id);
    if (!box) return;
    const view = this.view();
    const gap = (start: 'x' | 'y', extent: 'width' | 'height'): number =>
      Math.max(view[start] - box[start], Math.min(0, view[start] + view[extent] - box[start] - box[extent]));
    const [x, y] = [gap('x', 'width'), gap('y', 'height')].map((shift) => Math.round(shift * this.transform.value.k));
    if (x || y) this.panBy(x, y);
  }

  /** In pixels. */
  panBy(x: number, y: number): void {
    const { transform } = this.plugin.area;
    this.#set(transform.x + x, transform.y + y, transform.k);
  }

  /** Centres the box, as large as it fits, up to `zoom`. */
  show(box: Box, zoom = this.transform.value.k): void {
    const room = this.#room();
    const k = Math.max(ZOOM.least, Math.min(zoom, room.width / box.width, room.height / box.height));
    const x = room.x + room.width / 2 - k * (box.x + box.width / 2);
    const y = room.y + room.height / 2 - k * (box.y + box.height / 2);
    this.#look(Math.round(x), Math.round(y), k);
  }

  /** About a place on the page, or else the middle of the view. */
  zoomBy(factor: number, about?: { clientX: number; clientY: number }): void {
    const { x, y, k } = this.transform.value;
    const fixed = about ? this.pointAt(about) : centreOf(this.view());
    const zoom = allowed(k * factor);
    this.#set(x + fixed.x * (k - zoom), y + fixed.y * (k - zoom), zoom);
  }

  #room(): Box {
    const { clientWidth, clientHeight } = this.container;
    const [width, height] = [clientWidth - 2 * MARGIN.side, clientHeight - MARGIN.top - MARGIN.bottom];
    return { x: MARGIN.side, y: MARGIN.top, width: Math.max(1, width), height: Math.max(1, height) };
  }

  #set(x: number, y: number, k: number): void {
    this.fitted = false;
    this.#look(x, y, k);
  }

  /** At once, where Rete's own methods wait a tick, so that the next event of a gesture starts from here. */
  #look(x: number, y: number, k: number): void {
    const { area } = this.plugin;
    Object.assign(area.transform, { x, y, k });
    area.content.holder.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
    this.transform.value = { x, y, k };
    this.survey();
  }
}

const allowed = (zoom: number): number => Math.min(ZOOM.most, Math.max(ZOOM.least, zoom));
