import type { Root } from 'rete';
import { watch } from 'vue';
import type { Edit } from '../../../../engine/document/graph';
import type { Wire } from '../../../../engine/document/types';
import { linksOf } from '../../../../engine/document/wires';
import { deletion } from '../../../../nodes/edits/group-sockets';
import { unwiring } from '../../../../nodes/edits/lost-wires';
import { positioned, type Port } from '../../../../nodes/edits/node-edits';
import { positionOf, type Point } from '../../../../nodes/edits/node-layout';
import { placeView, type GraphArea } from './graph-area';
import type { IndexedEditor } from './indexed-editor';
import { connectionFor, ReteNode, wireOf, type NodeContext, type ReteConnection, type Schemes } from './schemes';

/** How the canvas treats a wire that the document does not yet have. */
export interface Wiring {
  /** False if it does not fit. */
  accepts(wire: Wire, target: Port): boolean;
  plugIn(wire: Wire, target: Port, pickedFrom?: Port): void;
}

const isAt = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/**
 * Keeps Rete's editor equal to the open level of the document. An edit reaches the editor as Rete's own calls, and is
 * taken back if a plugin refuses one. What a plugin or a gesture does to the editor becomes an edit.
 */
export class DocumentBinding {
  /** The nodes that may differ from the document's. */
  #stale = new Set<string>();
  /** All may differ, and not by an edit: another level has opened, or an edit was taken back. */
  #isRestoring = false;
  #following?: Promise<void>;
  /** The nodes, connections and views that are being changed from here, and whose signals are therefore no news. */
  readonly #own = new Set<object>();
  readonly #stops: (() => void)[];

  constructor(
    private readonly editor: IndexedEditor,
    private readonly area: GraphArea,
    private readonly context: NodeContext,
    private readonly wiring: Wiring,
  ) {
    const { open } = context;
    editor.addPipe((signal) => ('data' in signal && this.#own.has(signal.data) ? signal : this.#receive(signal)));
    area.addPipe((signal) => {
      if (signal.type === 'nodetranslated' && !this.#own.has(area.nodeViews.get(signal.data.id)!)) {
        open.update(signal.data.id, (node) => positioned(node, signal.data.position));
      }
      return signal;
    });
    this.#stops = [
      open.graph.subscribe(({ ids }) => this.#follow(ids)),
      watch(
        () => open.scope,
        () => this.#follow([], true),
        { immediate: true, flush: 'sync' },
      ),
    ];
  }

  /** Ends when the editor has caught up. Rete's signals are microtasks, so that is before the next frame. */
  async settled(): Promise<void> {
    while (this.#following) await this.#following;
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    [this.#stale, this.#isRestoring] = [new Set(), false];
  }

  /** A change from outside. Returns nothing to refuse it. */
  #receive(signal: Root<Schemes>): Root<Schemes> | undefined {
    const { open } = this.context;
    switch (signal.type) {
      case 'nodecreate':
        // Only the document can make a node, since a node is nothing but a view of it.
        return undefined;
      case 'noderemoved':
        open.perform(deletion(open, new Set([signal.data.id])));
        break;
      case 'connectioncreate': {
        const target = this.#targetOf(signal.data);
        const fits =
          target && this.editor.getNode(signal.data.source) && this.wiring.accepts(wireOf(signal.data), target);
        return fits ? signal : undefined;
      }
      case 'connectioncreated':
        this.wiring.plugIn(wireOf(signal.data), this.#targetOf(signal.data)!, signal.data.pickedFrom);
        break;
      case 'connectionremoved': {
        const target = this.#targetOf(signal.data);
        if (target) open.perform(unwiring(open, target));
      }
    }
    return signal;
  }

  #targetOf({ target, targetInput }: ReteConnection): Port | undefined {
    const row = this.editor.getNode(target)?.row(targetInput);
    return row && { id: target, slot: row.slot };
  }

  #follow(ids: Iterable<string>, isRestoring = false): void {
    for (const id of ids) this.#stale.add(id);
    this.#isRestoring ||= isRestoring;
    // A moment later, so that an edit in several parts is seen whole.
    this.#following ??= Promise.resolve().then(() => this.#catchUp());
  }

  async #catchUp(): Promise<void> {
    const { open } = this.context;
    try {
      while (this.#stale.size || this.#isRestoring) {
        const [ids, isRestoring] = [this.#stale, this.#isRestoring];
        [this.#stale, this.#isRestoring] = [new Set(), false];
        if (isRestoring) for (const id of [...this.editor.getNodes().map(({ id }) => id), ...open.ids]) ids.add(id);
        if (await this.#reconcile(ids, isRestoring)) continue;
        open.takeBackLast();
        this.#isRestoring = true;
      }
    } finally {
      this.#following = undefined;
    }
  }

  /** Returns false if a plugin has refused. */
  async #reconcile(ids: ReadonlySet<string>, isRestoring: boolean): Promise<boolean> {
    const { editor, area } = this;
    const { graph } = this.context.open;
    const [gone, made, moved]: ReteNode[][] = [[], [], []];
    for (const id of ids) {
      const node = editor.getNode(id);
      if (!this.#isShown(id)) {
        if (node) gone.push(node);
      } else if (!node) made.push(new ReteNode(id, this.context));
      else if (!isAt(area.nodeViews.get(id)!.position, positionOf(node.stored))) moved.push(node);
    }
    // A node that comes or goes does so with the wires from it.
    const targets = new Set([...ids, ...[...gone, ...made].flatMap(({ id }) => [...graph.consumers(id)])]);
    const [cut, joined]: ReteConnection[][] = [[], []];
    for (const id of targets) this.#compareWires(id, cut, joined);

    if (![gone, made, moved, cut, joined].some(({ length }) => length)) return true;

    const change = <Item extends object>(items: Item[], call: (item: Item) => Promise<boolean>): Promise<boolean> =>
      this.#asOwn(items, () => (isRestoring ? editor.withoutAsking(() => items.map(call)) : items.map(call)));
    return (
      (await change(cut, ({ id }) => editor.removeConnection(id))) &&
      (await change(gone, ({ id }) => editor.removeNode(id))) &&
      (await change(made, (node) => editor.addNode(node))) &&
      (await change(joined, (connection) => editor.addConnection(connection))) &&
      this.#move(moved, isRestoring)
    );
  }

  async #move(nodes: readonly ReteNode[], isRestoring: boolean): Promise<boolean> {
    const views = nodes.map(({ id }) => this.area.nodeViews.get(id)!);
    const places = nodes.map(({ stored }) => positionOf(stored));
    if (isRestoring) views.forEach((view, i) => placeView(view, places[i]));
    else if (!(await this.#asOwn(views, () => views.map((view, i) => view.translate(places[i].x, places[i].y)))))
      return false;
    // A plugin may have snapped them elsewhere. That needs no undo step, since undoing the move undoes it too.
    const edits = nodes.flatMap(({ id, stored }, i): Edit[] =>
      isAt(views[i].position, places[i]) || !this.#isShown(id)
        ? []
        : [{ kind: 'put', node: positioned(stored, views[i].position) }],
    );
    if (edits.length) this.context.open.graph.apply(edits);
    return true;
  }

  async #asOwn(items: readonly object[], start: () => Promise<boolean>[]): Promise<boolean> {
    for (const item of items) this.#own.add(item);
    const answers = await Promise.all(start());
    this.#own.clear();
    return answers.every(Boolean);
  }

  #isShown(id: string): boolean {
    const { graph, scope } = this.context.open;
    const node = graph.node(id);
    return node !== undefined && node.group === scope;
  }

  /** Of the wires into one node, adds to `cut` those that only the editor has, and to `joined` those that it lacks. */
  #compareWires(id: string, cut: ReteConnection[], joined: ReteConnection[]): void {
    const links = this.#isShown(id) ? linksOf(this.context.open.graph.node(id)!) : [];
    const wanted = new Map<string, ReteConnection>();
    for (const link of links) {
      if (!this.#isShown(link.wire.from)) continue;
      const connection = connectionFor(link.wire, { id, slot: link });
      wanted.set(connection.targetInput, connection);
    }
    for (const held of this.editor.connectionsInto(id)) {
      const own = wanted.get(held.targetInput);
      if (own?.source === held.source && own.sourceOutput === held.sourceOutput) wanted.delete(held.targetInput);
      else cut.push(held);
    }
    for (const connection of wanted.values()) joined.push(connection);
  }
}
