import type { GraphNode } from '../../engine/document/types';
import { FRAME } from '../families/structure';
import { positioned } from './node-edits';
import { boundsOf, centreOf, HEADER, type Box } from './node-layout';
import { encloses } from './placement';

const MARGIN = 20;

/** A frame holds a smaller thing whose middle is inside it. Nothing else ties them. */
export function holds(frame: Box, box: Box): boolean {
  const isSmaller = box.width * box.height < frame.width * frame.height;
  return isSmaller && encloses(frame, { ...centreOf(box), width: 0, height: 0 });
}

/** The nodes, and all that those of them which are frames hold. */
export function withContents(nodes: readonly GraphNode[], boxes: ReadonlyMap<string, Box>): Set<string> {
  const frames = nodes.flatMap(({ id, type }) => (type === FRAME ? (boxes.get(id) ?? []) : []));
  const held = [...boxes].filter(([, box]) => frames.some((frame) => holds(frame, box)));
  return new Set([...nodes.map(({ id }) => id), ...held.map(([id]) => id)]);
}

export function frameAround(boxes: readonly Box[]): Box {
  const { x, y, width, height } = boundsOf(boxes);
  return { x: x - MARGIN, y: y - HEADER, width: width + 2 * MARGIN, height: height + HEADER + MARGIN };
}

export function withBox(node: GraphNode, box: Box): GraphNode {
  return { ...positioned(node, box), size: [Math.round(box.width), Math.round(box.height)] };
}
