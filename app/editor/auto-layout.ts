import { graphlib, layout } from '@dagrejs/dagre';
import type { GraphDocument } from '../../engine/document/types';
import { findModel, MODELS } from '../../engine/models/registry';
import { boundsOf, layoutOf, positionOf, type Box, type Size } from './node-layout';
import { rowsOf } from './rows';

interface Item extends Size {
  readonly id: string;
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

/** Sets the groups on shelves below `taken`, about as wide in all as they are tall. */
function shelve(groups: readonly Item[][], taken: Box): void {
  const boxes = groups.map(boundsOf);
  const area = boxes.reduce((sum, { width, height }) => sum + (width + COLUMN_GAP) * (height + ROW_GAP), 0);
  const shelf = boxes.reduce((widest, { width }) => Math.max(widest, width), Math.sqrt(area));
  let [x, y, tallest] = [0, taken.height && taken.height + ROW_GAP, 0];
  boxes.forEach((box, i) => {
    if (x + box.width > shelf) [x, y, tallest] = [0, y + tallest + ROW_GAP, 0];
    for (const item of groups[i]) [item.x, item.y] = [item.x - box.x + taken.x + x, item.y - box.y + taken.y + y];
    x += box.width + COLUMN_GAP;
    tallest = Math.max(tallest, box.height);
  });
}

/** Gives a position to every node that has none, left to right along the wires. The others stay where they are. */
export function withPositions(document: GraphDocument): GraphDocument {
  const loose = document.nodes.filter(({ position }) => !position);
  if (!loose.length) return document;
  const model = findModel(document.model) ?? MODELS[0];
  const items = new Map<string, Item>();
  const fixed: Box[] = [];
  for (const node of document.nodes) {
    const { width, height } = layoutOf(node.type, rowsOf(node, model), false);
    const box = { ...positionOf(node), width, height };
    if (node.position) fixed.push(box);
    else items.set(node.id, { ...box, id: node.id, sources: [], consumers: [] });
  }
  for (const node of loose) {
    const item = items.get(node.id)!;
    for (const source of new Set(rowsOf(node, model).map(({ wire }) => wire && items.get(wire.from)))) {
      if (!source || source === item) continue;
      item.sources.push(source);
      source.consumers.push(item);
    }
  }
  const groups = groupsOf([...items.values()]);
  for (const group of groups)
    (group.length > 2 && group.length <= DAGRE_LIMIT ? arrangeByDagre : arrangeInColumns)(group);
  shelve(groups, boundsOf(fixed));
  const nodes = document.nodes.map((node) => {
    const item = items.get(node.id);
    return item ? { ...node, position: [Math.round(item.x), Math.round(item.y)] as const } : node;
  });
  return { ...document, nodes };
}
