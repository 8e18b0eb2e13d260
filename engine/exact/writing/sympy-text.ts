import { sizeOfWhole } from '../numbers/whole-terms';
import type { Written, WrittenFactor, WrittenProduct } from './written';

/** A longer sum is written in brackets, since Python's parser goes one level deeper for each term. */
const LONGEST_SUM = 200;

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

  if (sum.length <= LONGEST_SUM)
    return sum.map((part, i) => (part.top < 0n ? (i ? ' - ' : '-') : i ? ' + ' : '') + ofProduct(part)).join('') || '0';
  const size = Math.ceil(Math.sqrt(sum.length));
  const starts = Array.from({ length: Math.ceil(sum.length / size) }, (_, i) => i * size);
  return starts.map((start) => `(${sympyText(sum.slice(start, start + size), isCode)})`).join(' + ');
}
