import { FUNCTIONS, GREEK_NAMES } from '../vocabulary';

// How other programs and printed papers write what the language has, and what must not pass for an input.

const PEERS_NAMES: ReadonlyMap<string, string> = new Map([
  ['ni', 'einf'],
  ['ninf', 'einf'],
  ['n_inf', 'einf'],
  ['nInf', 'einf'],
  ['no', 'eo'],
  ['π', 'pi'],
]);

/** `e_12` and `𝐞₁₂` are `e12`, and `ni` is `einf`. */
export function standardName(name: string): string {
  const plain = name.normalize('NFKC');
  return PEERS_NAMES.get(plain) ?? plain.replace(/^e_(?=(\d+|o\d*|inf\d*)$)/, 'e');
}

const OPERATOR = /^T_(1|(?:[xyzt]\d?)+)$/;
/** In any model. One that this model lacks is a slip, and no input. */
const BLADE = /^e(?:bar)?(\d+|o\d*|inf\d*)$/;

/** The `x2` of `T_x2`. */
export const operatorTermOf = (name: string): string | undefined => OPERATOR.exec(name)?.[1];

/** Whether the language gives this name a value. Any other is an input. */
export function isGivenName(name: string): boolean {
  const standard = standardName(name);
  return standard === 'I' || standard === 'pi' || OPERATOR.test(standard) || BLADE.test(standard);
}

const APART = 'Put a space or * between the factors, as in a e1 e2';
const LOOKALIKES: readonly (readonly [RegExp, string, string])[] = [
  [/^\p{L}?e_?(\d|inf)|^eo\d*e|^ni?_?inf./u, 'a blade', APART],
  [
    /^e_?([xyz]{1,3}|[pmni]|plus|minus|bar|oi|io|orig(in)?)$|^E_?\d\d+$/,
    'a blade',
    'Write e1, e2, e12, eo or einf, or give it another name',
  ],
  [/^n_?(0|bar)$|^n_[oi]$/, 'a null vector', 'Write eo or einf, or give it another name'],
  [/^I_?([2-9]|inv)$/, 'a pseudoscalar', "Write I for the model's own, or a blade such as e123"],
  [/^(PI|Pi)$|π/, 'π', 'Write pi, with a space before the next factor'],
  [/^(inf|infinity|nan)$/i, 'a number that is not finite', 'For the point at infinity, write einf'],
  [
    new RegExp(String.raw`^(${Object.keys(FUNCTIONS).join('|')})\d*\p{L}?$`, 'u'),
    'a function',
    'Put its argument in brackets',
  ],
];

/** Why a name that has no value is no input. As one it would be 1, which is never what was meant. */
export function lookalikeOf(name: string): { meaning: string; advice: string } | undefined {
  const found = LOOKALIKES.find(([pattern]) => pattern.test(standardName(name)));
  return found && { meaning: found[1], advice: found[2] };
}

/** Such as `a`, `r_1`, `R′` or `theta`. Before a bracket it is a factor, where a word would be a function. */
export const isPlainLetter = (name: string): boolean =>
  /^\p{L}(_\p{L}|_?\d+)?′*$/u.test(name) || GREEK_NAMES.includes(name.replace(/_?\d+$/, ''));

/** What to write for a function that other programs have. */
export const CALL_ADVICE: ReadonlyMap<string, string> = new Map([
  ['log', 'Write ln or log10'],
  ['down', 'The Position node reads a point'],
  ['norm', 'Write sqrt(abs(grade(X * ~X, 0)))'],
  ['normalize', 'Write X / sqrt(abs(grade(X * ~X, 0)))'],
  ['rev', 'Write ~X'],
  ['inv', 'Write inverse(X)'],
]);
