import { Scope, type Root } from 'rete';
import type { Area2D } from 'rete-area-plugin';
import { shallowReactive } from 'vue';
import type { ReteConnection, ReteNode, Schemes } from './schemes';

/** A component for each node would be most of the time to open a large graph, and one for all would slow each edit. */
const BATCH = 50;

/** What is to be drawn, by the element of its view, in batches that each have one component. */
class Batches<Payload> {
  readonly all = shallowReactive<Map<HTMLElement, Payload>[]>([]);
  readonly #batchOf = new Map<HTMLElement, Map<HTMLElement, Payload>>();
  readonly #withRoom = new Set<Map<HTMLElement, Payload>>();

  add(element: HTMLElement, payload: Payload): void {
    if (this.#batchOf.has(element)) return;
    if (!this.#withRoom.size) {
      this.all.push(shallowReactive(new Map()));
      this.#withRoom.add(this.all.at(-1)!);
    }
    const [batch] = this.#withRoom;
    this.#batchOf.set(element, batch.set(element, payload));
    if (batch.size === BATCH) this.#withRoom.delete(batch);
  }

  delete(element: HTMLElement): void {
    const batch = this.#batchOf.get(element);
    if (!batch) return;
    batch.delete(element);
    this.#batchOf.delete(element);
    this.#withRoom.add(batch);
  }
}

/**
 * The render plugin. It hands the area's signals to the page's one Vue app, where Rete's own would mount an app for each
 * node, socket and wire.
 */
export class VueRenderer extends Scope<never, [Area2D<Schemes>, Root<Schemes>]> {
  readonly nodes = new Batches<ReteNode>();
  readonly connections = new Batches<ReteConnection>();

  constructor() {
    super('vue-renderer');
    this.addPipe((signal) => {
      if (signal.type === 'render') {
        const { data } = signal;
        if (data.type === 'node') this.nodes.add(data.element, data.payload);
        else if (data.type === 'connection') this.connections.add(data.element, data.payload);
      } else if (signal.type === 'unmount') {
        this.nodes.delete(signal.data.element);
        this.connections.delete(signal.data.element);
      }
      return signal;
    });
  }
}
