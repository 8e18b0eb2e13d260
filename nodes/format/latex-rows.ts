/** In points, at 10 pt. An article's text is 345 wide, and the rest allows for the estimate. */
export const PAGE_WIDTH = 338;
/** A wider label gets rows of its own. */
const WIDEST_LABEL = 110;
/** That of `\quad`, which starts a continued row. */
const INDENT = 10;
/** No environment of math mode breaks between pages. */
const ROWS_TO_A_PAGE = 34;
const PAGE_ADVICE = '% To break between pages, use align* outside math mode, after \\allowdisplaybreaks.';

const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/^(\\(math..|operatorname))$/, 0],
  [/^\\(sin|cos)$/, 17],
  [/^[-+]$/, 12.3],
  [/^(=|\\(ge|approx))$/, 13.4],
  [/^\\colon$/, 7.3],
  [/^(\\(quad|sqrt|infty)|[MWmw%@&]|\P{ASCII})$/u, 10],
  [/^\\,$/, 1.7],
  [/^[().,[\]il]$/, 4],
  [/^\d$/, 5],
  [/^[a-z]$/, 5.7],
];

/** About how wide TeX sets it, in points. */
export function texWidth(tex: string): number {
  const tokens = tex.match(/\\[a-z]+|\\?./gisu) ?? [];
  let at = 0;
  let isText = false;
  function next(): number {
    const token = tokens[at++] ?? '';
    if (token === ' ') return isText ? 3.4 : 0;
    if (/^\\text(it)?$/.test(token)) {
      isText = true;
      const width = next();
      isText = false;
      return width;
    }
    if (token === '{') return rest();
    if (token === '^' || token === '_') return 0.9 * next();
    if (/^\\[dt]frac$/.test(token)) return Math.max(next(), next()) + 3;
    return WIDTHS.find(([pattern]) => pattern.test(token))?.[1] ?? 8;
  }
  function rest(): number {
    let width = 0;
    while (at < tokens.length && tokens[at] !== '}') width += next();
    at++;
    return width;
  }
  return rest();
}

/** Cut before each match of `sign` that is in no braces. */
function piecesOf(tex: string, sign: RegExp): string[] {
  const cuts = [0];
  let depth = 0;
  for (const { 0: found, 1: cut, index } of tex.matchAll(new RegExp(`(${sign.source})|\\\\.|[{}]`, 'g')))
    if (!cut) depth += Number(found === '{') - Number(found === '}');
    else if (!depth && index) cuts.push(index);
  return cuts.map((start, i) => tex.slice(start, cuts[i + 1]));
}

/** As few runs as there can be, each within `width`. */
export function runsWithin<T>(items: readonly T[], widthOf: (item: T) => number, width: number): T[][] {
  const runs: T[][] = [];
  let left = 0;
  for (const item of items) {
    const own = widthOf(item);
    if (own > left || !runs.length) {
      runs.push([]);
      left = width;
    }
    runs.at(-1)!.push(item);
    left -= own;
  }
  return runs;
}

/** It breaks between terms, and a term that is too wide breaks between its factors. */
function linesOf(tex: string, width: number): string[] {
  if (texWidth(tex) <= width) return [tex];
  const pieces = piecesOf(tex, / [-+] /).flatMap((term) =>
    texWidth(term) > width - INDENT ? piecesOf(term, /\\,|\{\\wedge\}|(?<=,) /) : term,
  );
  return runsWithin(pieces, texWidth, width - 2 * INDENT).map((run, i) =>
    i ? `\\quad {}${run.join('').replace(/^\\,/, '\\cdot ')}` : run.join(''),
  );
}

export interface LatexRow {
  /** Its lines, the last with its colon. */
  readonly label?: readonly string[];
  readonly tex: string;
}

/** For math mode with amsmath. One short row needs no environment. */
export function alignedRows(rows: readonly LatexRow[]): string {
  const whole = rows.length === 1 && [...(rows[0].label ?? []), rows[0].tex].join(' ');
  if (whole && texWidth(whole) <= PAGE_WIDTH) return whole;
  const isBeside = (label: readonly string[]): boolean => label.length === 1 && texWidth(label[0]) <= WIDEST_LABEL;
  const margin = rows.reduce((most, { label = [] }) => Math.max(most, isBeside(label) ? texWidth(label[0]) : 0), 0);
  const lines = rows.flatMap(({ label = [], tex }) => {
    const [beside, above] = isBeside(label) ? [`${label[0]} `, []] : ['', label];
    return [...above, tex]
      .flatMap((part) => linesOf(part, PAGE_WIDTH - margin))
      .map((line, i) => [i ? '' : beside, line]);
  });
  const body = lines.map(([label, line]) => `  ${label}& ${line}`).join(' \\\\\n');
  return `${lines.length > ROWS_TO_A_PAGE ? `${PAGE_ADVICE}\n` : ''}\\begin{aligned}\n${body}\n\\end{aligned}`;
}
