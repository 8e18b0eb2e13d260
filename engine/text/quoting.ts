const MAX_QUOTED = 40;

/** What the user wrote, as a message shows it: on one line, and cut short. */
export function quoted(text: string): string {
  const start = text.slice(0, MAX_QUOTED).replace(/\s/g, ' ');
  return `"${start}${text.length > MAX_QUOTED ? '…' : ''}"`;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
