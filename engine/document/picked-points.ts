import { DEFAULT_OUTPUT, type GraphNode } from './types';
import { linksOf, type Link } from './wires';

// The ids are those of version 1, and stay as they are whatever becomes of the nodes.
const [POINTS_OF, ITEM, GROUP_INPUT, GROUP_OUTPUT] = ['measure.points', 'list.item', 'group.input', 'group.output'];

/** These make one thing of a whole list, unless they run for `each` of its items. Other nodes keep its order. */
const GATHERING = [ITEM, 'list.length', 'curve.polyline', 'curve.trace', 'fit.points', 'span.points', 'meet.intersect'];

/** The Item nodes whose list comes from Points of: directly, through other nodes, or through the sockets of groups. */
export function itemsFedByPointsOf(nodes: readonly GraphNode[]): GraphNode[] {
  const sources = nodes.filter(({ type }) => type === POINTS_OF);
  if (!sources.length) return [];

  // A place is a node, one output of a node, or one socket of a group.
  const next = new Map<string, string[]>();
  const join = (from: readonly unknown[], to: readonly unknown[]): void => {
    const key = JSON.stringify(from);
    if (!next.has(key)) next.set(key, []);
    next.get(key)!.push(JSON.stringify(to));
  };
  const groupsRun = new Map(nodes.map(({ id, type }) => [id, /^group:(.*)/s.exec(type)?.[1]]));
  for (const node of nodes) {
    const { id, type, group, label } = node;
    if (type === GROUP_INPUT) join([GROUP_INPUT, group, label || id], [id]);
    if (type === GROUP_OUTPUT) join([id], [GROUP_OUTPUT, group, label || id]);
    for (const link of linksOf(node)) {
      const { from, output = DEFAULT_OUTPUT } = link.wire;
      const start = groupsRun.get(from) === undefined ? [from] : [GROUP_OUTPUT, groupsRun.get(from), output];
      if (groupsRun.get(id) !== undefined) join(start, [GROUP_INPUT, groupsRun.get(id), link.input]);
      else if (type === ITEM && link.input === 'list') join(start, [ITEM, id]);
      if (keepsOrder(node, link)) join(start, [id]);
    }
  }
  const reached = new Set(sources.map(({ id }) => JSON.stringify([id])));
  for (const place of reached) for (const later of next.get(place) ?? []) reached.add(later);
  return nodes.filter(({ id }) => reached.has(JSON.stringify([ITEM, id])));
}

function keepsOrder({ type, inputs, bypassed }: GraphNode, { input }: Link): boolean {
  return !GATHERING.includes(type) || Boolean(bypassed || inputs?.each) || (type === ITEM && input !== 'list');
}
