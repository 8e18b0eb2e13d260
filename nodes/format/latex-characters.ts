const GREEK =
  'αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho ςvarsigma σsigma ' +
  'τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega';
const SIGNS =
  '×times →to ←leftarrow ∧wedge ∨vee ∩cap ∪cup ∞infty ∂partial ∇nabla √surd ∑sum ∏prod ∫int ≈approx ≠neq ≤leq ≥geq ≡equiv ∈in ⊥perp ' +
  '∥parallel ∠angle ⊗otimes ⊕oplus ∘circ ⋅cdot ∗ast ∓mp ↦mapsto ↔leftrightarrow ⇒Rightarrow ⌋rfloor ⌊lfloor ℓell';

const MATHEMATICS = new Map([
  ...`${GREEK} ${SIGNS}`.split(' ').map((entry): [string, string] => [entry[0], `\\${entry.slice(1)}`]),
  ['−', '-'],
  ['′', "{}'"],
  ['″', "{}''"],
]);

/** Russian, Ukrainian, Belarusian and Serbian. No two letters are spelt alike. */
const CYRILLIC = new Map(
  (
    "аa бb вv гg дd еe ёyo жzh зz иi йj кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ'' ыy ь' эeh юyu яya " +
    'іih їyi єye ґgh ўw ђdj јjh љlj њnj ћc џdzh'
  )
    .split(' ')
    .map((entry): [string, string] => [entry[0], entry.slice(1)]),
);

/** What pdfLaTeX prints with no package. Its default fonts lack the other Latin letters. */
const PRINTED = /[ -~¡§©®°±²³¶·¹¿À-ÏÑ-Ýß-ïñ-ýÿ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĴ-ķĹ-ľŁ-ňŌ-ťŨ-űŴ-žȘ-ț–—‘’“”…]/u;

/** Whether pdfLaTeX can show each character, as itself or as a sign of mathematics. */
export const isPrintedByPdfLatex = (text: string): boolean =>
  [...text].every((character) => PRINTED.test(character) || MATHEMATICS.has(character));

const codeOf = (character: string): string => character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');

/** For text mode: a sign of mathematics, Latin letters, or else its code point. */
function standInFor(character: string): string {
  const [plain, lower] = [character.normalize('NFKC'), character.toLowerCase()];
  const latin = CYRILLIC.get(lower);
  if (latin) return lower === character ? latin : latin[0].toUpperCase() + latin.slice(1);
  const symbol = MATHEMATICS.get(plain) ?? MATHEMATICS.get(character) ?? /^[a-z\d+=()]$/i.exec(plain)?.[0];
  if (!symbol) return `[U+${codeOf(character)}]`;
  const script = /[₀-ₜᵢ-ᵪⱼ]/.test(character) ? '_' : /[⁰-ⁿʰ-ʸᴬ-ᵡ]/.test(character) ? '^' : '';
  return `$${script ? `{}${script}{${symbol}}` : symbol}$`;
}

/** With a stand-in for each character that pdfLaTeX would stop at. */
export const portableText = (text: string): string =>
  [...text].map((character) => (PRINTED.test(character) ? character : standInFor(character))).join('');

/** For a formula that is pasted into someone's own document. Brackets keep a Cyrillic symbol apart from a Latin one. */
export const withMathCommands = (tex: string): string =>
  tex
    .replace(/\P{ASCII}/gu, (character) => (MATHEMATICS.has(character) ? `{${MATHEMATICS.get(character)}}` : character))
    .replace(/\P{ASCII}+/gu, (letters) => {
      const text = portableText(letters);
      return `{\\textit{${text === letters || text.startsWith('[') ? text : `[${text}]`}}}`;
    });

/**
 * Lines of a preamble that tell pdfLaTeX how to print the characters of `texts` that it would stop at. The texts stay
 * as they were typed, and engines that read Unicode skip these lines.
 */
export function characterDeclarations(texts: readonly string[]): string[] {
  const characters = new Set(texts.flatMap((text) => text.match(/\P{ASCII}/gu) ?? []));
  const lines = [...characters].map(
    (character) =>
      `\\ifcsname u8:\\detokenize{${character}}\\endcsname\\else` +
      `\\DeclareUnicodeCharacter{${codeOf(character)}}{${standInFor(character).replace(/^\$(.*)\$$/, '\\ensuremath{$1}')}}\\fi`,
  );
  return lines.length ? ['\\ifdefined\\DeclareUnicodeCharacter', ...lines, '\\fi'] : [];
}
