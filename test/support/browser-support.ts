import { OLDEST_BROWSERS } from '../../app/build/oldest-browsers';

/** Those of the oldest browsers that lack an entry of MDN's compatibility data. The build adds the prefixes that are needed. */
export function lackedBy(entry): string[] {
  return Object.entries(OLDEST_BROWSERS)
    .filter(([name, oldest]) => {
      const statements = [entry?.__compat?.support[name] ?? []].flat();
      const isThere = ({ version_added: since, flags }) =>
        !flags && since && parseFloat(since.replace('≤', '')) <= parseFloat(oldest);
      return statements.length && !statements.some(isThere);
    })
    .map(([name]) => name);
}
