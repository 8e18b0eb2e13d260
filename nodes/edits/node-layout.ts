import type { Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode } from '../../engine/document/types';
import type { NodeDefinition, SocketType } from '../define/definition';
import { findDefinition } from '../families/catalogue';
import { FRAME, NOTE } from '../families/structure';
import { fileModelOf } from '../registry';
import { definitionOf } from '../runtime/groups';
import { textInputOf } from './parameter-sliders';
import { rowsOf, type FieldKind, type Row } from './rows';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Box = Point & Size;

export interface PlacedRow extends Row {
  readonly height: number;
  /** Of its socket, from the top of the node. */
  readonly y: number;
}

export interface Output {
  readonly name: string;
  readonly type: SocketType | 'unknown';
  readonly help: string;
  readonly y: number;
}

export interface NodeLayout extends Size {
  readonly rows: readonly PlacedRow[];
  /** It has advanced inputs, whether or not they show. */
  readonly isFoldable?: boolean;
}

// A node takes its sizes from here, so the wires find their sockets without measuring the page.
export const HEADER = 40;
export const LINE = 26;
export const PADDING = 4;
/** At its least. A long result or an error makes it taller, which moves no socket. */
const FOOTER = 30;
/** At its least, as well. */
export const READING = 22;
export const NODE_WIDTH = 168;
const FORMULA_WIDTH = 232;
const TALL_ROWS: Partial<Record<FieldKind, number>> = { vector: 48, slider: 48, model: 50, formula: 68, code: 86 };

/** How large a new note or frame is, and how small it can be made. A note grows with its text. */
const FIRST_SIZES = { [NOTE]: [240, 90], [FRAME]: [440, 280] } as const;
export const LEAST_SIZE: Size = { width: 100, height: 50 };

export const isAnnotation = (node: GraphNode): node is GraphNode & { type: typeof NOTE | typeof FRAME } =>
  node.type === NOTE || node.type === FRAME;

/** Below its rows, it has its text typeset as it was understood. */
export const showsReading = (node: GraphNode): boolean =>
  textInputOf(node) !== undefined && findDefinition(node.type)!.outputs.out.type === 'entity';

export function positionOf(node: GraphNode): Point {
  return { x: node.position?.[0] ?? 0, y: node.position?.[1] ?? 0 };
}

function widthOf(definition: NodeDefinition | undefined): number {
  const specs = Object.values(definition?.inputs ?? {});
  return specs.some(({ widget }) => widget === 'formula' || widget === 'code') ? FORMULA_WIDTH : NODE_WIDTH;
}

/** `out` sits on the header. Each other output has a line below it, unless the node is collapsed. */
export function outputsOf(definition: NodeDefinition | undefined, collapsed = false): Output[] {
  if (!definition) return [{ name: DEFAULT_OUTPUT, type: 'unknown', help: '', y: HEADER / 2 }];
  let lines = 0;
  return Object.entries(definition.outputs).map(([name, { type, help }]) => {
    const onHeader = collapsed || name === DEFAULT_OUTPUT;
    return { name, type, help, y: onHeader ? HEADER / 2 : HEADER + PADDING + LINE * (lines++ + 0.5) };
  });
}

/** Where a wire leaves a node. One that names an output the node lacks leaves from the header. */
export function outputAnchor(
  node: GraphNode,
  definition: NodeDefinition | undefined,
  name = DEFAULT_OUTPUT,
): Point & Pick<Output, 'type'> {
  const output = outputsOf(definition, node.collapsed).find((candidate) => candidate.name === name);
  const { x, y } = positionOf(node);
  return { x: x + widthOf(definition), y: y + (output?.y ?? HEADER / 2), type: output?.type ?? 'unknown' };
}

export function layoutOf(
  node: GraphNode,
  definition: NodeDefinition | undefined,
  rows: readonly Row[],
  unfolded: boolean,
): NodeLayout {
  if (isAnnotation(node)) {
    const [width, height] = node.size ?? FIRST_SIZES[node.type];
    return { width: Math.max(LEAST_SIZE.width, width), height: Math.max(LEAST_SIZE.height, height), rows: [] };
  }
  const width = widthOf(definition);
  const shown = rows.filter(({ advanced }) => unfolded || !advanced);
  const isFoldable = rows.some(({ advanced }) => advanced);
  if (node.collapsed)
    return {
      width,
      height: HEADER + FOOTER,
      rows: shown.map((row) => ({ ...row, height: 0, y: HEADER / 2 })),
      isFoldable,
    };
  let top = HEADER + PADDING + LINE * outputsOf(definition).filter(({ name }) => name !== DEFAULT_OUTPUT).length;
  const placed = shown.map((row) => {
    const height = TALL_ROWS[row.field] ?? LINE;
    top += height;
    return { ...row, height, y: top - height + LINE / 2 };
  });
  return { width, height: top + (showsReading(node) ? READING : 0) + PADDING + FOOTER, rows: placed, isFoldable };
}

/** The room that a node takes, worked out without the page. */
export function estimatedBox(graph: Graph, node: GraphNode, unfolded = false): Box {
  const definition = definitionOf(graph, node);
  const rows = rowsOf(node, fileModelOf(graph), definition);
  const { width, height } = layoutOf(node, definition, rows, unfolded);
  return { ...positionOf(node), width, height };
}

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function boundsOf(boxes: readonly Box[]): Box {
  if (!boxes.length) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** A wire's Bézier curve. It leaves and arrives level, and swings wider when it has to run backwards. */
export function wireControls(from: Point, to: Point): Point[] {
  const run = to.x - from.x;
  const reach = run > 0 ? Math.max(run / 2, 20) : Math.min(140, 20 - run / 2);
  return [from, { x: from.x + reach, y: from.y }, { x: to.x - reach, y: to.y }, to];
}

export function wirePath(from: Point, to: Point): string {
  const [start, ...rest] = wireControls(from, to).map(({ x, y }) => `${x} ${y}`);
  return `M${start}C${rest.join(' ')}`;
}
