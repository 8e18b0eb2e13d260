import { CyclideError } from '../error';
import { escapeHtml } from '../text/escape-html';
import type { GraphDocument } from './types';
import { writeGraphFile } from './writing';

/** Both come before the player's code, so the first match is the element itself. */
const TITLE = /(<title>)[^<]*/;
const GRAPH_SLOT = /(<script type="application\/json" id="cyclide-graph">)([^<]*)/;

/** One HTML file that presents the graph, and needs nothing else. */
export function pageFor(template: string, document: GraphDocument): string {
  if (!GRAPH_SLOT.test(template)) throw new CyclideError('player.html is not Cyclide’s player. Build the app again.');
  // Inputs keep their order, as a placeholder's must. With no "<" left, no text can end the element or open a comment.
  const json = writeGraphFile(document, () => true).replaceAll('<', '\\u003c');
  return template
    .replace(GRAPH_SLOT, (_, tag: string) => tag + json)
    .replace(TITLE, (_, tag: string) => tag + escapeHtml(document.title || 'Cyclide'));
}

/** The graph file in an exported page. The page is only searched, and never parsed or run. */
export function graphInPage(html: string): string | undefined {
  return GRAPH_SLOT.exec(html)?.[2] || undefined;
}
