import { sizeOfWhole } from '../numbers/whole-terms';
import type { Written, WrittenFactor, WrittenProduct } from './written';

/** As `sympify` reads it. With `isCode`, a bare fraction is a Rational, since Python itself would round it. */
export function sympyText(sum: Written, isCode = false): string {
  function ofFactor(factor: WrittenFactor): string {
    if ('sum' in factor) return `(${sympyText(factor.sum, isCode)})`;
    const operands = factor.operands?.map((operand) => sympyText(operand, isCode));
    const name =
      operands && factor.name === 'pow' ? 'Pow' : operands && factor.name === 'root' ? 'real_root' : factor.name;
    return operands ? `${name}(${operands.join(', ')})` : name;
  }

  function ofProduct({ top, bottom, factors }: WrittenProduct): string {
    if (isCode && !factors.length && bottom > 1n) return `Rational(${sizeOfWhole(top)}, ${bottom})`;
    const [above, below] = [sizeOfWhole(top), bottom].map((whole, side) => [
      ...(whole === 1n ? [] : [String(whole)]),
      ...factors.flatMap(([factor, power]) =>
        power < 0 === Boolean(side) ? ofFactor(factor) + (Math.abs(power) > 1 ? `**${Math.abs(power)}` : '') : [],
      ),
    ]);
    return (above.join('*') || '1') + (below.length > 1 ? `/(${below.join('*')})` : below.length ? `/${below[0]}` : '');
  }

  return sum.map((part, i) => (part.top < 0n ? (i ? ' - ' : '-') : i ? ' + ' : '') + ofProduct(part)).join('') || '0';
}
