import { DEFAULT_OUTPUT, type GraphNode } from '../../engine/document/types';
import { findDefinition } from '../../nodes/catalogue';
import type { SocketType } from '../../nodes/definition';
import type { Field, Row } from './rows';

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

// A node takes its sizes from here, so the wires find their sockets without measuring the page.
export const HEADER = 40;
export const LINE = 26;
export const PADDING = 4;
/** At its least. A long result or an error makes it taller, which moves no socket. */
const FOOTER = 30;
const WIDTH = 168;
const FORMULA_WIDTH = 232;
const TALL_ROWS: Partial<Record<Field, number>> = { vector: 48, slider: 48, model: 50, formula: 68 };

export function positionOf(node: GraphNode): Point {
  return { x: node.position?.[0] ?? 0, y: node.position?.[1] ?? 0 };
}

export function widthOf(type: string): number {
  const specs = Object.values(findDefinition(type)?.inputs ?? {});
  return specs.some(({ widget }) => widget === 'formula') ? FORMULA_WIDTH : WIDTH;
}

/** `out` sits on the header. Each other output has a line below it. */
export function outputsOf(type: string): Output[] {
  const definition = findDefinition(type);
  if (!definition) return [{ name: DEFAULT_OUTPUT, type: 'unknown', help: '', y: HEADER / 2 }];
  let lines = 0;
  return Object.entries(definition.outputs).map(([name, { type, help }]) => {
    return { name, type, help, y: name === DEFAULT_OUTPUT ? HEADER / 2 : HEADER + PADDING + LINE * (lines++ + 0.5) };
  });
}

/** Where a wire leaves a node. One that names an output the node lacks leaves from the header. */
export function outputAnchor(node: GraphNode, name = DEFAULT_OUTPUT): Point & Pick<Output, 'type'> {
  const output = outputsOf(node.type).find((candidate) => candidate.name === name);
  const { x, y } = positionOf(node);
  return { x: x + widthOf(node.type), y: y + (output?.y ?? HEADER / 2), type: output?.type ?? 'unknown' };
}

export function layoutOf(type: string, rows: readonly Row[], unfolded: boolean): Size & { rows: PlacedRow[] } {
  let top = HEADER + PADDING + LINE * outputsOf(type).filter(({ name }) => name !== DEFAULT_OUTPUT).length;
  const placed = rows
    .filter(({ advanced }) => unfolded || !advanced)
    .map((row) => {
      const height = TALL_ROWS[row.field] ?? LINE;
      top += height;
      return { ...row, height, y: top - height + LINE / 2 };
    });
  return { width: widthOf(type), height: top + PADDING + FOOTER, rows: placed };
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

/** The SVG path of a wire. It leaves and arrives level, and swings wider when it has to run backwards. */
export function wirePath(from: Point, to: Point): string {
  const run = to.x - from.x;
  const reach = run > 0 ? Math.max(run / 2, 20) : Math.min(140, 20 - run / 2);
  return `M${from.x} ${from.y}C${from.x + reach} ${from.y} ${to.x - reach} ${to.y} ${to.x} ${to.y}`;
}
