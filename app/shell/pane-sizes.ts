const clamp = (least: number, value: number, most: number): number => Math.max(least, Math.min(most, value));

/** Three columns of nodes, at a size that can be read. */
const GRAPH_WIDTH = 560;

/** The starting widths in per cent: the inspector's of the window, and the graph's of what that leaves. */
export function paneSizes(windowWidth: number): { graph: number; inspector: number } {
  const inspector = Math.min(clamp(280, 0.2 * windowWidth, 380), 0.3 * windowWidth);
  const rest = windowWidth - inspector;
  return { graph: clamp(45, (100 * GRAPH_WIDTH) / rest, 55), inspector: (100 * inspector) / windowWidth };
}

/** A comparison's headings and margins, and each of its columns. */
const [HEADINGS_WIDTH, COLUMN_WIDTH] = [96, 92];

/** The inspector's width, in per cent, that shows this many pinned nodes and the selected one side by side. */
export function widthToCompare(pinned: number, windowWidth: number): number {
  return pinned ? Math.min(40, (100 * (HEADINGS_WIDTH + (pinned + 1) * COLUMN_WIDTH)) / windowWidth) : 0;
}
