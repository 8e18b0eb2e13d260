import { isEquation, typedNodes, type TypedNode } from './typed-nodes';

/** Any longer text is a table, and so is one of more lines. */
const [MAX_CHARACTERS, MAX_LINES] = [20_000, 100];

const PLAIN_NUMBER = /(?<=^|[\s,;|:=([{"])[-−]?\.?\d[\d.]*(?:e[-+−]?\d+)?(?=$|[\s,;|)\]}"])/gi;
const OPERATOR = /[\^*/\\²³]|(?<!\de)\+|\s[-−]\s/i;

/** Two numbers that stand by themselves, as no equation's do. */
const isRow = (line: string): boolean => !OPERATOR.test(line) && (line.match(PLAIN_NUMBER)?.length ?? 0) >= 2;

/** The node of a line that is complete in itself, such as `r = 3` or `z = x y`. */
function statementIn(line: string): TypedNode | undefined {
  const [node] = typedNodes(line);
  return node && (node.label !== undefined || (line.includes('=') && isEquation(line))) ? node : undefined;
}

/** What pasted text makes: one node, a node for each line, or a table of points. Empty if it makes nothing. */
export function pastedNodes(text: string): TypedNode[] | 'table' {
  if (text.length > MAX_CHARACTERS) return 'table';
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
  const whole = (): TypedNode[] => typedNodes(text).slice(0, 1);
  if (lines.length < 2) return whole().length || !isRow(text) ? whole() : 'table';
  if (lines.length > MAX_LINES) return 'table';
  const statements = lines.flatMap((line) => statementIn(line) ?? []);
  if (statements.length === lines.length)
    return statements.every(({ type }) => type === 'input.vector') ? 'table' : statements;
  // Its rows make a table, whatever its title says.
  if (lines.some(isRow) || !/^[^#]*=/.test(text)) return 'table';
  return whole().length ? whole() : 'table';
}
