import { AreaPlugin, Zoom, type Area2D, type NodeView } from 'rete-area-plugin';
import { positionOf, type Point } from '../../../../nodes/edits/node-layout';
import type { ReteNode, Schemes } from './schemes';

/** Rete's zoom, for two fingers only. The wheel and the double-click have other uses here. */
class Pinch extends Zoom {
  protected override wheel = (): void => {};
  protected override dblclick = (): void => {};
}

/** Moves a view with no signal, so that no plugin can refuse. */
export function placeView(view: NodeView, { x, y }: Point): void {
  view.position = { x, y };
  view.element.style.transform = `translate(${x}px, ${y}px)`;
}

/**
 * Rete's area, with a view for every node and wire. An element is on the page only while a card is drawn in it. Rete's
 * own drags are off, since they cannot be cancelled.
 */
export class GraphArea extends AreaPlugin<Schemes> {
  #isMakingView = false;

  constructor(container: HTMLElement) {
    super(container);
    this.area.setDragHandler(null);
    this.area.setZoomHandler(new Pinch(0));
    this.area.content.add = () => {};
    // Unlike `hidden`, this does not scroll when a field outside the view takes the focus.
    container.style.overflow = 'clip';
  }

  override addNodeView(node: ReteNode): NodeView {
    this.#isMakingView = true;
    const view = super.addNodeView(node);
    this.#isMakingView = false;
    view.dragHandler.destroy();
    placeView(view, positionOf(node.stored));
    return view;
  }

  /** A new view asks to be moved to the origin, which is no edit of its node. */
  override emit<Signal extends Area2D<Schemes>>(signal: Signal): Promise<Extract<Area2D<Schemes>, Signal> | undefined> {
    return this.#isMakingView && signal.type === 'nodetranslate' ? Promise.resolve(undefined) : super.emit(signal);
  }
}
