import { unlessRefused } from '../../error';
import { nameTex } from '../equations/equation-reading';
import type { SyntaxTree } from '../tree';
import { isGivenName, standardName } from './formula-spellings';
import { cachedFormula, CHAINS } from './formula-syntax';

/** How tightly a tree holds together. A part of a chain has brackets unless it is tighter than that chain. */
const tightnessOf = (tree: SyntaxTree): number =>
  'links' in tree ? CHAINS.findIndex(([kind]) => kind === tree.kind) : CHAINS.length;

/** A formula as it was understood, in TeX. Undefined if it cannot be read. */
export const formulaTexOf = (source: string, known: readonly string[]): string | undefined =>
  unlessRefused(() => formulaTreeTex(cachedFormula(source, known), known), undefined);

export function formulaTreeTex(whole: SyntaxTree, known: readonly string[] = []): string {
  const bracketed = (tree: SyntaxTree): string => `(${tex(tree)})`;
  const asBase = (tree: SyntaxTree): string =>
    tree.kind === 'name' || tree.kind === 'number' ? `{${tex(tree)}}` : bracketed(tree);

  function tex(tree: SyntaxTree): string {
    if (tree.kind === 'call') return callTex(tree.name, tree.operands);
    if (tree.kind === 'number') return tree.text!.replace(/e\+?(.*)/i, String.raw`{\times}10^{$1}`);
    if (tree.kind === 'name') return known.includes(tree.name) ? nameTex(tree.name) : givenTex(tree.name);
    return tree.links.reduce((before, { inverted, operand }, i) => {
      // Side by side with a wedge, a factor would seem to bind first.
      const isBare =
        tree.kind === 'sum'
          ? tightnessOf(operand) > 0 || (!i && !inverted)
          : tightnessOf(operand) === CHAINS.length || (!i && isNegatedAtom(operand));
      const part = isBare ? tex(operand) : bracketed(operand);
      if (tree.kind === 'sum') return `${before} ${inverted ? '-' : i ? '+' : ''} ${part}`;
      if (inverted)
        return operand.kind === 'number' || (operand.kind === 'name' && isComponent(operand.name, known))
          ? String.raw`\tfrac{${i === 1 && !tree.links[0].inverted ? tex(tree.links[0].operand) : before}}{${part}}`
          : String.raw`${before}\,${asBase(operand)}^{-1}`;
      const joint = {
        product: /^\{?\d/.test(part) ? '*' : String.raw`\,`,
        wedge: String.raw`\wedge`,
        inner: String.raw`\cdot`,
      }[tree.kind];
      return i ? `${before} ${joint} ${part}` : part;
    }, '');
  }

  function callTex(name: string, operands: readonly SyntaxTree[]): string {
    const [x, y] = operands;
    const called = x.kind === 'call' && x.name;
    const forms: Record<string, () => string> = {
      reverse: () => String.raw`\widetilde{${tex(x)}}`,
      inverse: () => `${asBase(x)}^{-1}`,
      dual: () => `${asBase(x)}^*`,
      pow: () => `${asBase(x)}^{${tex(y)}}`,
      grade: () => String.raw`\langle ${tex(x)} \rangle_{${tex(y)}}`,
      commutator: () => String.raw`(${asBase(x)} \times ${asBase(y)})`,
      each: () =>
        String.raw`\textstyle\bigwedge_i ${(called === 'versor' ? tex(x) : bracketed(x)).replace(/(?<=e_\{(o|\\infty ))1/g, 'i')}`,
      meet: () => String.raw`${tex(x)} \wedge ${tex(y)}`,
      entity: () => `${tex(x)} = 0`,
      bar: () => String.raw`\overline{${tex(x)}}`,
      versor: () => (called === 'bar' ? tex(x) : asBase(x)),
      sqrt: () => String.raw`\sqrt{${tex(x)}}`,
      '°': () => String.raw`${asBase(x)}^\circ`,
    };
    return forms[name]?.() ?? String.raw`\operatorname{${name.replace('_', '')}}(${operands.map(tex).join(', ')})`;
  }

  return tex(whole);
}

const isNegatedAtom = (tree: SyntaxTree): boolean => tree.kind === 'sum' && tree.links.length === 1;

/** In a statement, `c_x` is a number: a component of the vector c. */
const isComponent = (name: string, known: readonly string[] = []): boolean =>
  /^[^T]+_[xyz]$/.test(name) && !known.includes(name);

function givenTex(spelling: string): string {
  const name = standardName(spelling);
  if (isComponent(name)) return `${nameTex(name.slice(0, -2))}_${name.at(-1)}`;
  if (!isGivenName(name) || name === 'pi') return nameTex(name);
  if (name.startsWith('T_')) return `T_{${name.slice(2).replace(/(?<=\D)\d/g, '^$&')}}`;
  return name === 'I'
    ? String.raw`\mathbf I`
    : String.raw`\mathbf e_{${name.slice(1).replace('inf', String.raw`\infty `)}}`;
}
