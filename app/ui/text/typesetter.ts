import katex from 'katex';
import 'katex/dist/katex.min.css';
import { renumber, renumbering } from './renumbering';

export function typeset(tex: string, element: HTMLElement): void {
  if (!retouch(tex, element)) katex.render(tex, element, { trust: false, throwOnError: false, strict: 'ignore' });
}

/**
 * A slider mostly changes only a formula's numbers. They are then changed where they stand, in the picture of the formula
 * and in its MathML. All digits are equally tall, and KaTeX leaves widths to the browser.
 */
function retouch(tex: string, element: HTMLElement): boolean {
  const source = element.querySelector('annotation');
  const changes = source && renumbering(source.textContent, tex);
  if (!changes) return false;
  const parts = [element.querySelector('.katex-html'), source.previousElementSibling];
  if (!parts.every((part) => part && renumber(part, changes))) return false;
  (source.firstChild as Text).data = tex;
  return true;
}
