/** The list from before if it has the same items, so that what was computed from it is not computed again. */
export function reuseIfEqual<List extends readonly unknown[]>(before: List | undefined, after: List): List {
  return before?.length === after.length && after.every((item, i) => item === before[i]) ? before : after;
}
