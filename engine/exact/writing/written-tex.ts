import { sizeOfWhole } from '../numbers/whole-terms';
import type { Written, WrittenFactor, WrittenProduct } from './written';

const tex = String.raw;

/** A fraction that a typed decimal gave, such as 1.44, reads better so than as 36/25. */
function decimalOf(top: bigint, bottom: bigint): string | undefined {
  const places = Array.from({ length: 40 }, (_, i) => i).find((count) => 10n ** BigInt(count) % bottom === 0n);
  if (!places || bottom % 5n) return undefined;
  const digits = String((top * 10n ** BigInt(places)) / bottom).padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/**
 * Brackets are plain, so that a long sum may break between lines. Nothing breaks in a fraction, under a root or in an
 * exponent, so a part that `isWide` is written as a power or a call instead.
 */
export function writtenTex(
  sum: Written,
  nameTex: (name: string) => string,
  isWide: (tex: string) => boolean = () => false,
): string {
  const inner = (part: Written): string => writtenTex(part, nameTex, isWide);

  function angleTex(angle: Written): string {
    const [first] = angle;
    const others = first.factors.filter(
      ([factor, power]) => !('name' in factor && factor.name === 'pi' && power === 1),
    );
    if (angle.length > 1 || others.length === first.factors.length) return `(${inner(angle)})`;
    const [top, bottom] = first.bottom % 180n ? [180n * first.top, first.bottom] : [first.top, first.bottom / 180n];
    const degrees =
      top % bottom ? { top, bottom, factors: others } : { top: top / bottom, bottom: 1n, factors: others };
    const isPlain =
      degrees.bottom === 1n && others.length <= Number(degrees.top === 1n) && others.every(([, power]) => power === 1);
    return isPlain ? tex` {${inner([degrees])}}^\circ` : tex`(${inner([degrees])})^\circ`;
  }

  function ofFactor(factor: WrittenFactor, power: number): string {
    const raised = power > 1 ? `^{${power}}` : '';
    if ('sum' in factor) return `(${inner(factor.sum)})${raised}`;
    const { name, operands } = factor;
    if (!operands) return `{${nameTex(name)}}${raised}`;
    if (name === 'cos' || name === 'sin') return `\\${name}${raised}${angleTex(operands[0])}`;
    const [x, y] = operands.map(inner);
    const forms: Record<string, string | false> = {
      sqrt: isWide(x) ? `(${x})^{1/2}` : tex`\sqrt{${x}}`,
      root: !isWide(x) && tex`\sqrt[${y}]{${x}}`,
      exp: !isWide(x) && tex`\mathrm e^{${x}}`,
      pow: name === 'pow' && !isWide(y) && `(${x})^{${y}}`,
    };
    const call = forms[name] || tex`\operatorname{${name === 'log' ? 'ln' : name}}(${y ? `${x}, ${y}` : x})`;
    return raised ? `(${call})${raised}` : call;
  }

  function ofProduct({ top, bottom, factors }: WrittenProduct): string {
    const [above, below] = [1, -1].map((side) =>
      factors.flatMap(([factor, power]) => (power * side > 0 ? ofFactor(factor, power * side) : [])).join(tex`\,`),
    );
    const whole = sizeOfWhole(top);
    const number =
      decimalOf(whole, bottom) ?? (bottom > 1n ? tex`\tfrac{${whole}}{${bottom}}` : whole > 1n ? String(whole) : '');
    const bare = (side: string): string => (/^\([^()]*\)$/.test(side) ? side.slice(1, -1) : side);
    if (below && isWide(below)) return tex`${number}${above}\,(${bare(below)})^{-1}`;
    // A long numerator stands beside its fraction, where it can break.
    if (below && (above.length > 120 || isWide(above))) return tex`${number}\dfrac{1}{${below}}\,${above}`;
    return below ? tex`${number}\dfrac{${bare(above) || 1}}{${bare(below)}}` : number + above || '1';
  }

  return (
    sum
      .map((part, i) => (part.top < 0n ? ' - ' : i ? ' + ' : '') + ofProduct(part))
      .join('')
      .trim() || '0'
  );
}
