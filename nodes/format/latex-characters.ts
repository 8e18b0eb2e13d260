const GREEK =
  'αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho ςvarsigma σsigma ' +
  'τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega';
const SIGNS =
  '∧wedge ∨vee ∩cap ∪cup ∞infty ∂partial ∇nabla √surd ∑sum ∏prod ∫int ≈approx ≠neq ≤leq ≥geq ≡equiv ∈in ⊥perp ' +
  '∥parallel ∠angle ⊗otimes ⊕oplus ∘circ ⋅cdot ∗ast ∓mp ↦mapsto ↔leftrightarrow ⇒Rightarrow ⌋rfloor ⌊lfloor ℓell';

const MATHEMATICS = new Map([
  ...`${GREEK} ${SIGNS}`.split(' ').map((entry): [string, string] => [entry[0], `\\${entry.slice(1)}`]),
  ['−', '-'],
  ['′', "{}'"],
  ['″', "{}''"],
]);

/** For a formula that is pasted into someone's own document, which has no preamble of ours. */
export const withMathCommands = (tex: string): string =>
  tex.replace(/\P{ASCII}/gu, (character) => `{${MATHEMATICS.get(character) ?? `\\textit{${character}}`}}`);

const codeOf = (character: string): string => character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');

function standInFor(character: string): string {
  const plain = character.normalize('NFKC');
  const symbol = MATHEMATICS.get(plain) ?? MATHEMATICS.get(character) ?? /^[\w+=()]$/.exec(plain)?.[0];
  if (!symbol || symbol === '_') return `[U+${codeOf(character)}]`;
  const script = /[₀-ₜᵢ-ᵪⱼ]/.test(character) ? '_' : /[⁰-ⁿʰ-ʸᴬ-ᵡ]/.test(character) ? '^' : '';
  return `\\ensuremath{${script ? `{}${script}{${symbol}}` : symbol}}`;
}

/**
 * Lines of a preamble that tell pdfLaTeX how to print the characters of `texts` that it would stop at. The texts stay
 * as they were typed, and engines that read Unicode skip these lines.
 */
export function characterDeclarations(texts: readonly string[]): string[] {
  const characters = new Set(texts.flatMap((text) => text.match(/\P{ASCII}/gu) ?? []));
  const lines = [...characters].map(
    (character) =>
      `\\ifcsname u8:\\detokenize{${character}}\\endcsname\\else` +
      `\\DeclareUnicodeCharacter{${codeOf(character)}}{${standInFor(character)}}\\fi`,
  );
  return lines.length ? ['\\ifdefined\\DeclareUnicodeCharacter', ...lines, '\\fi'] : [];
}
