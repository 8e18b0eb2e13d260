import { isPrintedByPdfLatex, portableText } from './latex-characters';
import { runsWithin, texWidth } from './latex-rows';
import { escapedForLatex, onOneLine } from './notation';

// A user's text, for math mode in someone's own document, which has no preamble of ours.

/** In points. It fits beside the widest label. */
const TEXT_WIDTH = 190;

const portable = (text: string): string => portableText(escapedForLatex(text));

/** As `\text`, in lines that fit the page. */
export function textLines(text: string): string[] {
  const widthOf = (part: string): number => texWidth(portable(part));
  const words = onOneLine(text)
    .normalize()
    .split(/(?<= )/);
  const pieces = words.flatMap((word) => (widthOf(word) > TEXT_WIDTH ? [...word] : word));
  return runsWithin(pieces, widthOf, TEXT_WIDTH).map((run) => `\\text{${portable(run.join(''))}}`);
}

/** Comments that keep, as they were typed, the texts in which a character has been replaced. */
export function originalsOf(texts: readonly string[]): string {
  const changed = new Set(texts.filter((text) => !isPrintedByPdfLatex(onOneLine(text).normalize())));
  return [...changed].map((text) => `% ${escapedForLatex(text)}\n`).join('');
}
