import type { Point } from '../../../../nodes/edits/node-layout';
import type { Ends } from './connecting';

/** What the node search was opened for. With an end, it offers only what fits it. */
export interface SearchRequest extends Ends {
  /** Where the list is on the page. */
  readonly anchor: DOMRect;
  /** Where in the graph the node is to go. */
  readonly at?: Point;
  /** It also lists the sockets of the nodes that are there. */
  readonly existing?: boolean;
}
