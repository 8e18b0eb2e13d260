import type { BaseSchemes } from 'rete';
import { AreaPlugin, Drag, type NodeView } from 'rete-area-plugin';
import { shallowRef } from 'vue';
import { boundsOf, type Box, type Point } from './node-layout';
import { contains, grown } from './placement';

/** An empty canvas starts a little zoomed out, where three columns of nodes fit on a small screen. */
const ZOOM = { least: 0.05, most: 2, mostToFit: 1.1, empty: 0.9 };
/** What fitting leaves free, in pixels. The top has the toolbar. */
const MARGIN = { side: 14, top: 56, bottom: 14 };

/** Below this zoom a card's text is under 3 pixels high. */
const LEGIBLE_ZOOM = 0.22;
/** How far the surroundings reach beyond each side of the view, as a share of its size. */
const SURROUNDINGS = 0.5;

export interface NodeDrag {
  start(event: PointerEvent): void;
  /** `by` is measured from where the drag began, in the graph's units. */
  move(by: Point): void;
  end(): void;
}

/** The Rete area: panning, zooming, and a draggable element for each node. It holds no graph of its own. */
export class Canvas {
  readonly transform = shallowRef({ x: 0, y: 0, k: 1 });
  /** The view and what is around it. It moves in steps, and is absent before the first look and while nothing is legible. */
  readonly surroundings = shallowRef<Box>();
  readonly wireLayer = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  /** False once the user has panned or zoomed since the last fit. */
  fitted = true;
  readonly #plugin: AreaPlugin<BaseSchemes>;

  constructor(container: HTMLElement) {
    this.#plugin = new AreaPlugin(container);
    // Unlike `hidden`, this does not scroll when a field outside the view takes the focus.
    container.style.overflow = 'clip';
    this.wireLayer.classList.add('wire-layer');
    this.wireLayer.ariaHidden = 'true';
    this.#plugin.area.content.holder.append(this.wireLayer);
    this.#plugin.addPipe((signal) => {
      if (signal.type === 'zoom') {
        if (signal.data.source === 'dblclick') return undefined;
        if (signal.data.source) this.fitted = false;
        return {
          ...signal,
          data: { ...signal.data, zoom: Math.min(ZOOM.most, Math.max(ZOOM.least, signal.data.zoom)) },
        };
      }
      if (signal.type === 'zoomed' || signal.type === 'translated') {
        this.transform.value = { ...this.#plugin.area.transform };
        this.survey();
      }
      return signal;
    });
  }

  /** Dragging the view only reports to `drag`. The view moves when the document says that its node has. */
  addNode(id: string, drag: NodeDrag): NodeView {
    const view = this.#plugin.addNodeView({ id });
    view.element.classList.add('node-view');
    view.dragHandler.destroy();
    view.dragHandler = new Drag();
    view.dragHandler.initialize(
      view.element,
      { getCurrentPosition: () => ({ x: 0, y: 0 }), getZoom: () => this.transform.value.k },
      { start: drag.start, translate: (x, y) => drag.move({ x, y }), drag: drag.end },
    );
    return view;
  }

  removeNode(id: string): void {
    this.#plugin.nodeViews.get(id)?.destroy();
    this.#plugin.removeNodeView(id);
  }

  /** The nodes as they are on the page, with their errors and unfolded rows. */
  boxes(): Map<string, Box> {
    const views = [...this.#plugin.nodeViews];
    return new Map(
      views.map(([id, { position, element }]) => [
        id,
        { ...position, width: element.offsetWidth, height: element.offsetHeight },
      ]),
    );
  }

  pointAt({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.#plugin.container.getBoundingClientRect();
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
      !contains(known, grown(view, SURROUNDINGS / 2)) ||
      !contains(grown(view, 2 * SURROUNDINGS), known)
    ) {
      this.surroundings.value = grown(view, SURROUNDINGS);
    }
  }

  fit(): Promise<void> {
    this.fitted = true;
    const boxes = [...this.boxes().values()];
    return boxes.length ? this.show(boundsOf(boxes), ZOOM.mostToFit) : this.#look(0, 0, ZOOM.empty);
  }

  /** Centres the box, as large as it fits, up to `zoom`. */
  show(box: Box, zoom = this.transform.value.k): Promise<void> {
    const room = this.#room();
    const k = Math.max(ZOOM.least, Math.min(zoom, room.width / box.width, room.height / box.height));
    const x = room.x + room.width / 2 - k * (box.x + box.width / 2);
    const y = room.y + room.height / 2 - k * (box.y + box.height / 2);
    return this.#look(Math.round(x), Math.round(y), k);
  }

  zoomBy(factor: number): void {
    this.fitted = false;
    void this.show(
      { ...centreOf(this.view()), width: 0, height: 0 },
      Math.min(ZOOM.most, this.transform.value.k * factor),
    );
  }

  destroy(): void {
    this.#plugin.destroy();
  }

  #room(): Box {
    const { clientWidth, clientHeight } = this.#plugin.container;
    const [width, height] = [clientWidth - 2 * MARGIN.side, clientHeight - MARGIN.top - MARGIN.bottom];
    return { x: MARGIN.side, y: MARGIN.top, width: Math.max(1, width), height: Math.max(1, height) };
  }

  async #look(x: number, y: number, k: number): Promise<void> {
    await this.#plugin.area.zoom(k);
    await this.#plugin.area.translate(x, y);
  }
}

function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}
