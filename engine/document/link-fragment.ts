/** The part of an address that holds a graph, however little of it is left. */
export function graphFragmentOf(address: string): string | undefined {
  return /#graph(=.*)?$/s.exec(address)?.[0];
}
