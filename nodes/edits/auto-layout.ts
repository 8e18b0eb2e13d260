import { graphlib, layout } from '@dagrejs/dagre';
import { Graph, type Edit } from '../../engine/document/graph';
import type { GraphDocument, GraphNode } from '../../engine/document/types';
import { FRAME } from '../families/structure';
import { fileModelOf } from '../registry';
import { definitionOf } from '../runtime/groups';
import { frameAround, holds, withBox } from './frames';
import { positioned } from './node-edits';
import { boundsOf, estimatedBox, type Box, type Point, type Size } from './node-layout';
import { rowsOf } from './rows';

/** A node, or a frame with all that it holds. */
interface Item extends Size {
  /** Where its nodes are, measured from its own corner. */
  readonly boxes: ReadonlyMap<string, Box>;
  readonly sources: Item[];
  readonly consumers: Item[];
  x: number;
  y: number;
}

const COLUMN_GAP = 32;
/** Enough for a node to grow by a short error message. */
const ROW_GAP = 40;
/** dagre recurses along chains, and slows down sharply with size. Larger groups go in plain columns. */
const DAGRE_LIMIT = 150;
/** Even in small groups it takes about a second for every few thousand items. With more than this, all go in columns. */
const DAGRE_TOTAL = 1000;

/** The groups of items that wires join. */
function groupsOf(items: readonly Item[]): Item[][] {
  const order = new Map(items.map((item, i) => [item, i]));
  const seen = new Set<Item>();
  return items.flatMap((first) => {
    if (seen.has(first)) return [];
    const group = new Set([first]);
    for (const item of group) for (const other of [...item.sources, ...item.consumers]) group.add(other);
    for (const item of group) seen.add(item);
    return [[...group].sort((a, b) => order.get(a)! - order.get(b)!)];
  });
}

/** Pairs of sources, the upper first, in the order of the sockets that they feed. dagre knows nothing of sockets. */
function socketOrder(group: readonly Item[]): [Item, Item][] {
  return group.flatMap(({ sources }) => {
    // A source with several consumers could be asked for two orders at once.
    const single = sources.filter(({ consumers }) => consumers.length === 1);
    return single.slice(1).map((lower, i): [Item, Item] => [single[i], lower]);
  });
}

function arrangeByDagre(group: readonly Item[]): void {
  const graph = new graphlib.Graph().setGraph({ rankdir: 'LR', ranksep: COLUMN_GAP, nodesep: ROW_GAP, edgesep: 8 });
  // dagre keeps its nodes in plain objects, where an id such as `__proto__` would be lost.
  const names = new Map(group.map((item, i) => [item, `n${i}`]));
  for (const [{ width, height }, name] of names) graph.setNode(name, { width, height });
  for (const [item, name] of names) for (const source of item.sources) graph.setEdge(names.get(source)!, name, {});
  layout(graph, { constraints: socketOrder(group).map(([a, b]) => ({ left: names.get(a)!, right: names.get(b)! })) });
  for (const [item, name] of names) {
    const { x, y } = graph.node(name);
    [item.x, item.y] = [x - item.width / 2, y - item.height / 2];
  }
}

/** Each item goes one column after its last source. Those on or behind a cycle share a final column. */
function arrangeInColumns(group: readonly Item[]): void {
  const waiting = new Map(group.map((item) => [item, item.sources.length]));
  let column = group.filter(({ sources }) => !sources.length);
  for (let x = 0; waiting.size;) {
    if (!column.length) column = [...waiting.keys()];
    let y = 0;
    for (const item of column) {
      [item.x, item.y] = [x, y];
      y += item.height + ROW_GAP;
      waiting.delete(item);
    }
    x += boundsOf(column).width + COLUMN_GAP;
    column = column
      .flatMap(({ consumers }) => consumers)
      .filter((item) => waiting.has(item) && waiting.set(item, waiting.get(item)! - 1).get(item) === 0);
  }
}

/** Sets the groups on shelves from `corner` on, about as wide in all as they are tall. */
function shelve(groups: readonly Item[][], corner: Point): void {
  const boxes = groups.map(boundsOf);
  const area = boxes.reduce((sum, { width, height }) => sum + (width + COLUMN_GAP) * (height + ROW_GAP), 0);
  const shelf = boxes.reduce((widest, { width }) => Math.max(widest, width), Math.sqrt(area));
  let [x, y, tallest] = [0, 0, 0];
  boxes.forEach((box, i) => {
    if (x + box.width > shelf) [x, y, tallest] = [0, y + tallest + ROW_GAP, 0];
    for (const item of groups[i]) [item.x, item.y] = [item.x - box.x + corner.x + x, item.y - box.y + corner.y + y];
    x += box.width + COLUMN_GAP;
    tallest = Math.max(tallest, box.height);
  });
}

const shifted = (boxes: ReadonlyMap<string, Box>, x: number, y: number): [string, Box][] =>
  [...boxes].map(([id, box]) => [id, { ...box, x: box.x + x, y: box.y + y }]);

/** New boxes for these nodes, left to right along the wires. `frames` keep what they hold, and are laid out as one item each. */
function laidOut(
  graph: Graph,
  boxes: ReadonlyMap<string, Box>,
  corner: Point,
  frames: readonly string[],
): Map<string, Box> {
  const items = new Map<string, Item>();
  const addItem = (own: Map<string, Box>): void => {
    const { x, y, width, height } = boundsOf([...own.values()]);
    const item = { x, y, width, height, boxes: new Map(shifted(own, -x, -y)), sources: [], consumers: [] };
    for (const id of own.keys()) items.set(id, item);
  };
  for (const frame of frames) {
    const held = new Map([...boxes].filter(([id, box]) => !items.has(id) && holds(boxes.get(frame)!, box)));
    if (items.has(frame) || !held.size) continue;
    const inner = laidOut(
      graph,
      held,
      corner,
      frames.filter((id) => held.has(id)),
    );
    addItem(inner.set(frame, frameAround([...inner.values()])));
  }
  for (const [id, box] of boxes) if (!items.has(id)) addItem(new Map([[id, box]]));

  const model = fileModelOf(graph);
  for (const [id, item] of items) {
    const node = graph.node(id)!;
    for (const { wire } of rowsOf(node, model, definitionOf(graph, node))) {
      const source = wire && items.get(wire.from);
      if (!source || source === item || item.sources.includes(source)) continue;
      item.sources.push(source);
      source.consumers.push(item);
    }
  }
  const groups = groupsOf([...new Set(items.values())]);
  const largest = items.size <= DAGRE_TOTAL ? DAGRE_LIMIT : 0;
  for (const group of groups) (group.length > 2 && group.length <= largest ? arrangeByDagre : arrangeInColumns)(group);
  shelve(groups, corner);
  return new Map(groups.flat().flatMap((item) => shifted(item.boxes, item.x, item.y)));
}

/** The edits that lay out these nodes, from the corner of the room that they take now. */
export function arrangement(graph: Graph, boxes: ReadonlyMap<string, Box>): Edit[] {
  const area = (id: string): number => boxes.get(id)!.width * boxes.get(id)!.height;
  const frames = [...boxes.keys()].filter((id) => graph.node(id)!.type === FRAME).sort((a, b) => area(b) - area(a));
  return [...laidOut(graph, boxes, boundsOf([...boxes.values()]), frames)].flatMap(([id, box]): Edit[] => {
    const before = graph.node(id)!;
    const node = before.type === FRAME ? withBox(before, box) : positioned(before, box);
    return String([node.position, node.size]) === String([before.position, before.size]) ? [] : [{ kind: 'put', node }];
  });
}

/** Gives a position to every node that has none, below the others of its group, which stay where they are. */
export function withPositions(document: GraphDocument): GraphDocument {
  if (document.nodes.every(({ position }) => position)) return document;
  const graph = new Graph(document);
  const outermost = document.nodes.filter(({ group }) => group === undefined);
  const placesIn = (nodes: readonly GraphNode[]): [string, Box][] => {
    const taken = boundsOf(nodes.flatMap((node) => (node.position ? estimatedBox(graph, node) : [])));
    const loose = new Map(
      nodes.flatMap((node) => (node.position ? [] : [[node.id, estimatedBox(graph, node)] as const])),
    );
    return [...laidOut(graph, loose, { x: taken.x, y: taken.y + (taken.height && taken.height + ROW_GAP) }, [])];
  };
  const places = new Map([outermost, ...graph.groups().map((group) => graph.members(group))].flatMap(placesIn));
  const nodes = document.nodes.map((node) => (node.position ? node : positioned(node, places.get(node.id)!)));
  return { ...document, nodes };
}
