import { CyclideError } from '../../error';
import { branchesOf, type SyntaxTree } from '../tree';

const GIVES_RADIANS = ['asin', 'acos', 'atan'];

/** Whether an angle was meant in radians: `pi/2` and `atan(2)` are, and `atan(2)·180/pi` is not. */
export function isInRadians(expression: SyntaxTree): boolean {
  return powerOfRadians(expression) === 1;
}

function powerOfRadians(expression: SyntaxTree): number {
  switch (expression.kind) {
    case 'name':
      return Number(expression.name === 'pi');
    case 'call':
      return Number(GIVES_RADIANS.includes(expression.name));
    case 'product':
      return expression.links.reduce((sum, part) => sum + (part.inverted ? -1 : 1) * powerOfRadians(part.operand), 0);
    case 'sum': {
      const terms = branchesOf(expression);
      const others = terms.filter((term) => !isInRadians(term));
      if (others.length === terms.length) return 0;
      if (others.every(isMarkedAsDegrees)) return 1;
      throw new CyclideError('This adds a plain number to radians. Mark degrees with °, as in pi/2 + 30°.');
    }
    default:
      return 0;
  }
}

function isMarkedAsDegrees(expression: SyntaxTree): boolean {
  if (expression.kind === 'call') return expression.name === '°';
  return branchesOf(expression).some(isMarkedAsDegrees);
}
