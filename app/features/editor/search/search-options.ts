import { DEFAULT_OUTPUT, type GraphNode, type Wire } from '../../../../engine/document/types';
import { Entity } from '../../../../engine/models/shared/entity';
import { AXES } from '../../../../engine/numeric/vector';
import type { NodeDefinition, NodeFamily, SocketType } from '../../../../nodes/define/definition';
import { leavesOf } from '../../../../nodes/define/values';
import { nameOf } from '../../../../nodes/edits/names';
import { wireFrom } from '../../../../nodes/edits/node-edits';
import { outputsOf } from '../../../../nodes/edits/node-layout';
import { isVector, rowsOf } from '../../../../nodes/edits/rows';
import { outputFor, rowFor } from '../../../../nodes/edits/socket-matching';
import { sliderFor, typedNodes, type Blueprint } from '../../../../nodes/edits/typed-nodes';
import { FAMILIES } from '../../../../nodes/families/catalogue';
import { local } from '../../../../nodes/families/local';
import { measures } from '../../../../nodes/families/measures';
import { operations } from '../../../../nodes/families/operations';
import { points } from '../../../../nodes/families/points';
import { GROUP_INPUT, GROUP_OUTPUT } from '../../../../nodes/families/structure';
import { transforms } from '../../../../nodes/families/transforms';
import { summaryOf } from '../../../../nodes/format/summary';
import { definitionOf, groupsWithin, isBoundary, typeOfGroup } from '../../../../nodes/runtime/groups';
import { sliderNamedBy } from '../../../state/named-nodes';
import { searchPalette, type Section } from '../../../ui/search/matching';
import type { Option } from '../../../ui/search/option';
import { addNode, addTyped } from '../canvas/adding';
import { refusalOf, type Target } from '../canvas/connecting';
import type { GraphView } from '../canvas/graph-view';
import type { SearchRequest } from '../canvas/search-request';
import { connectionFor } from '../rete/schemes';

/** More sockets than this are found by typing. */
const LISTED_SOCKETS = 60;

const TITLED_CHOICES = FAMILIES.flatMap(({ nodes }) => nodes).flatMap(({ id: type, inputs }) =>
  Object.entries(inputs).flatMap(([input, { titles }]) => (titles ? { type, input, titles } : [])),
);

/** The options for each query, for one opening of the search. */
export function searchOptionsFor(view: GraphView, request: SearchRequest): (query: string) => Section<Option>[] {
  const { open } = view;
  const { wire, target } = request;
  const [given, wanted] = [wire && view.typeOn(wire), target?.row.spec?.type];

  const offer = (blueprint: Blueprint, reading?: string): Option[] => {
    const node: GraphNode = { id: '', ...blueprint };
    const definition = definitionOf(open.graph, node)!;
    const takes = !wire || rowFor(node, definition, open.fileModel, given);
    if (!takes || (target && outputFor(definition, wanted) === undefined)) return [];
    return [optionOf(definition, wanted, reading, () => addNode(view, blueprint, request))];
  };
  const groups = open.graph.groups().filter((group) => !groupsWithin(open.graph, [group]).has(open.scope!));
  const families = [
    { title: 'Sockets of this group', types: open.scope === undefined ? [] : [GROUP_INPUT, GROUP_OUTPUT] },
    { title: 'Groups in this file', types: groups.map(typeOfGroup) },
    ...familiesFor(view, request).map(({ title, nodes }) => ({
      title,
      types: nodes.map(({ id }) => id).filter((type) => !isBoundary({ id: '', type })),
    })),
  ].map(({ title, types }) => ({ title, nodes: types.flatMap((type) => offer(blueprintFor(type, given, target))) }));
  // Each classic, and each shape to fit, is found by its own name, and would only lengthen the list that is browsed.
  const classics = TITLED_CHOICES.flatMap(({ type, input, titles }) =>
    Object.entries(titles).flatMap(([name, title]) =>
      offer({ type, label: title, inputs: { [input]: name } }).map((option) => ({
        ...option,
        id: `${type}-${name}`,
        title,
        summary: undefined,
        aside: option.title,
        keywords: [name],
      })),
    ),
  );
  const existing = !request.existing ? [] : wire ? inputsFor(view, wire) : outputsFor(view, target!);

  return (query) => {
    const typed = typedNodes(query).flatMap((read) => {
      const node = { ...read, label: read.label ?? nameFor(read.type, target) };
      const sets = !wire && !target && sliderNamedBy(open, node);
      return offer(node, node.reading).map((option) => ({
        ...option,
        ...(sets && { title: 'Set the slider', summary: `Changes the slider ${nameOf(sets)} that is in this graph.` }),
        choose: () => addTyped(view, [node], request),
      }));
    });
    const found = searchPalette(
      [
        { title: 'In this graph', nodes: existing },
        ...families,
        ...(query.trim() ? [{ title: 'By name', nodes: classics }] : []),
      ],
      query,
    );
    return [{ title: 'As typed', nodes: typed }, ...found]
      .map(({ title, nodes }) => ({ title, nodes: nodes.slice(0, LISTED_SOCKETS) }))
      .filter(({ nodes }) => nodes.length);
  };
}

/** Any entity fits the nodes that work on points, so those come first only for a point. */
function familiesFor({ open }: GraphView, { wire, target }: SearchRequest): readonly NodeFamily[] {
  const carried = wire && open.result(wire.from).outputs?.[wire.output ?? DEFAULT_OUTPUT];
  const isOtherEntity = wire
    ? carried !== undefined &&
      leavesOf(carried)
        .slice(0, 1)
        .some((leaf) => leaf instanceof Entity && summaryOf(leaf) !== 'point')
    : target?.row.spec?.type === 'entity' && !points.nodes.includes(open.definitionOf(target.id)!);
  if (!isOtherEntity) return FAMILIES;
  const first = wire ? [transforms, operations, measures, local] : [];
  return [...first, ...FAMILIES.filter((family) => family !== points && !first.includes(family)), points];
}

/** A slider or a vector that is made for an input has that input's name. */
function nameFor(type: string, target: Target | undefined): string | undefined {
  return /^input\.(number|vector)$/.test(type) && target?.row.field !== 'spare' ? target?.row.label : undefined;
}

function optionOf(
  definition: NodeDefinition,
  wanted: SocketType | undefined,
  reading: string | undefined,
  choose: () => void,
): Option {
  const { id, title, summary, keywords } = definition;
  const socket = wanted ?? outputsOf(definition)[0]?.type ?? 'unknown';
  return { id: reading === undefined ? id : `typed-${id}`, title, summary, keywords, socket, aside: reading, choose };
}

/** A node that is made for an input starts with that input's name and value, so that nothing jumps. */
function blueprintFor(type: string, given: SocketType | undefined, target: Target | undefined): Blueprint {
  if (type === GROUP_OUTPUT && given) return { type, inputs: { type: given } };
  if (!target?.row.spec) return { type };
  const { label, spec, value } = target.row;
  const name = target.row.field === 'spare' ? target.slot.input : label;
  if (type === GROUP_INPUT)
    return { type, label: name, inputs: { type: spec.type, ...(value === undefined ? {} : { default: value }) } };
  if (type === 'input.number' && typeof value === 'number')
    return { type, label, inputs: sliderFor(value, spec.range) };
  if (type === 'input.vector' && isVector(value))
    return {
      type,
      label,
      inputs: Object.fromEntries((value as number[]).slice(0, 3).map((part, i) => [AXES[i], part])),
    };
  return { type };
}

function inputsFor(view: GraphView, wire: Wire): Option[] {
  const { open } = view;
  const type = view.typeOn(wire);
  return open.ids.flatMap((id) => {
    const node = open.node(id)!;
    return rowsOf(node, open.modelOf(id), open.definitionOf(id)).flatMap((row) => {
      const target = { id, slot: row.slot, row };
      if (row.advanced || row.field === 'picker' || row.wire?.from === wire.from || refusalOf(open, wire, target))
        return [];
      const input = row.field === 'spare' ? row.slot.input : row.label;
      const summary = row.wire ? 'Takes the place of the wire that is there.' : row.spec?.help;
      return {
        id: `input-${id}-${row.id}`,
        title: `${nameOf(node)}: ${input}`,
        summary,
        socket: type,
        choose: () => void view.editor.addConnection(connectionFor(wire, target)),
      };
    });
  });
}

function outputsFor(view: GraphView, target: Target): Option[] {
  const { open } = view;
  return open.ids.flatMap((id) =>
    outputsOf(open.definitionOf(id)).flatMap(({ name, type, help }, _, all) => {
      const wire = wireFrom(id, name);
      if (refusalOf(open, wire, target)) return [];
      const title = nameOf(open.node(id)!) + (all.length > 1 ? `: ${name}` : '');
      return {
        id: `output-${id}-${name}`,
        title,
        summary: help,
        socket: type,
        choose: () => void view.editor.addConnection(connectionFor(wire, target)),
      };
    }),
  );
}
