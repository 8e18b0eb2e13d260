type Size = Pick<DOMRect, 'width' | 'height'>;
type Box = Size & Pick<DOMRect, 'x' | 'y'>;

/** In pixels. */
const SIZE = { width: 300, centredWidth: 460, height: 460 };
const [GAP, MARGIN] = [6, 8];

/** Where the search goes: below its anchor, or above if it is cramped there and has more room, and always on the screen. */
export function popupBox(anchor: Box, screen: Size, centred = false): Box {
  const width = Math.min(centred ? SIZE.centredWidth : SIZE.width, screen.width - 2 * MARGIN);
  const left = centred ? anchor.x + (anchor.width - width) / 2 : anchor.x;
  const x = Math.max(MARGIN, Math.min(left, screen.width - MARGIN - width));
  const [top, bottom] = [anchor.y - GAP, anchor.y + anchor.height + GAP];
  const [above, below] = [top - MARGIN, screen.height - MARGIN - bottom];
  const isBelow = below >= Math.min(SIZE.height, above);
  const height = Math.min(SIZE.height, isBelow ? below : above);
  return { x, y: isBelow ? bottom : top - height, width, height };
}
