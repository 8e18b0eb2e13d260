export type DecimalMark = 'point' | 'comma';

/** The value of a written number under each decimal mark that it can be read with. */
export type Numeral = { readonly [mark in DecimalMark]?: number } & {
  /** It has marks between its thousands, whichever way it is read. */
  readonly isGrouped: boolean;
};

const pattern = (decimal: string, thousands: string): RegExp =>
  new RegExp(
    String.raw`^([-+]?)(\d+|[1-9]\d{0,2}([${thousands} '’])\d{3}(?:\3\d{3})*|(?=\.\d))` +
      String.raw`(?:[${decimal}](\d${decimal === '.' ? '*' : '+'}))?(?:[eEdD]([-+]?\d+))?$`,
  );
const [WITH_POINT, WITH_COMMA] = [pattern('.', ','), pattern(',', '.')];
/** Far more than the digits of any double. */
const MAX_LENGTH = 400;

/** With plain digits, spaces and minus signs. Not by NFKC alone, which would make 2² into 22. */
export function plainSigns(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC'))
    .replace(/[−–—‐‑]/g, '-')
    .replace(/\s/g, ' ');
}

/** Reads `-1.5`, `1,5`, `1 234,5`, `1,234.5` or `1e-3`. `1,234` gives two values, and anything else none. */
export function numeralOf(written: string): Numeral | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  if (/^-?\d+$/.test(written)) return { point: Number(written), comma: Number(written), isGrouped: false };
  const text = plainSigns(written).replace(/^([-+]) /, '$1');
  const [point, comma] = [WITH_POINT.exec(text), WITH_COMMA.exec(text)];
  if (!point && !comma) return undefined;
  return { point: valueOf(point), comma: valueOf(comma), isGrouped: [point, comma].every((way) => !way || way[3]) };
}

function valueOf(match: RegExpExecArray | null): number | undefined {
  if (!match) return undefined;
  const [, sign, whole, thousands, fraction = '', exponent] = match;
  // Nobody puts thousands before an exponent, so 1,234E+05 has a decimal comma.
  if (thousands && exponent) return undefined;
  return Number(`${sign}${thousands ? whole.replaceAll(thousands, '') : whole}.${fraction}e${exponent ?? 0}`);
}
