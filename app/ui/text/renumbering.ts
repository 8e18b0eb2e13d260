const NUMBER = /(\d+(?:\.\d+)?)/g;

/** What one number has become, and how often it occurs. */
export type Renumbering = ReadonlyMap<string, { readonly to: string; readonly count: number }>;

/** The numbers that differ between two texts. Undefined if anything else does, or if equal numbers go different ways. */
export function renumbering(before: string, after: string): Renumbering | undefined {
  // The numbers are at the odd places.
  const [old, next] = [before.split(NUMBER), after.split(NUMBER)];
  if (old.length !== next.length || old.some((part, i) => i % 2 === 0 && part !== next[i])) return undefined;
  const all = new Map<string, { to: string; count: number }>();
  for (let i = 1; i < old.length; i += 2) {
    const { to, count } = all.get(old[i]) ?? { to: next[i], count: 0 };
    if (to !== next[i]) return undefined;
    all.set(old[i], { to, count: count + 1 });
  }
  return new Map([...all].filter(([from, { to }]) => from !== to));
}

/** Makes the changes in an element's text. False, and nothing changes, unless it shows each number just as often. */
export function renumber(element: Element, changes: Renumbering): boolean {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const counts = new Map<string, number>();
  const edits: [Text, string][] = [];
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    const text = node.data.replace(NUMBER, (number) => {
      counts.set(number, (counts.get(number) ?? 0) + 1);
      return changes.get(number)?.to ?? number;
    });
    if (text !== node.data) edits.push([node, text]);
  }
  if ([...changes].some(([from, { count }]) => counts.get(from) !== count)) return false;
  for (const [node, text] of edits) node.data = text;
  return true;
}
