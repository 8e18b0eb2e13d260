import fc from 'fast-check';
import { createPinia, setActivePinia } from 'pinia';
import { expect, it } from 'vitest';
import { ReactiveGraph } from '../../../app/state/graph/reactive-graph';
import { remodel } from '../../../app/state/graph/remodel';
import { pasteInModel } from '../../../app/state/model-growth';
import { readGraphFile, writeGraphFile } from '../../../engine/document/file';
import { emptyDocument } from '../../../engine/document/types';
import { unlessRefused } from '../../../engine/error';
import { sameValue } from '../../../nodes/define/values';
import { clippingOf, copiesOf, fragmentToPaste, insertion } from '../../../nodes/edits/fragments';
import { deletion } from '../../../nodes/edits/group-sockets';
import { grouping, ungrouping } from '../../../nodes/edits/grouping';
import { groupRunBy, isBoundary } from '../../../nodes/runtime/groups';
import { EXAMPLE_NAMES, readExample } from '../../examples/example-files';
import { forAll } from '../../support/random';

const ACTIONS = ['copy', 'cut', 'paste', 'paste', 'duplicate', 'group', 'group', 'ungroup', 'delete', 'delete'];
const anyGesture = fc.noBias(
  fc.record({
    action: fc.constantFrom(...ACTIONS, 'undo', 'redo', 'paste elsewhere', 'delete inside'),
    picks: fc.array(fc.nat(999), { minLength: 1, maxLength: 3 }),
  }),
);

/** Gestures on one graph. A node's label says which node of the example it is, or is a copy of. */
class Editing {
  readonly open;
  readonly #originals = new Map();
  #clipping;

  constructor(example) {
    this.open = new ReactiveGraph({ ...example, nodes: example.nodes.map(labelled) });
    for (const id of this.open.ids) this.#originals.set(id, this.open.result(id));
  }

  perform({ action, picks }) {
    const { open } = this;
    const among = (ids) => new Set<string>(ids.length ? picks.map((pick) => ids[pick % ids.length]) : []);
    const ids = among(open.ids);
    const [caller] = among(open.ids.filter((id) => groupRunBy(open.node(id)) && open.definitionOf(id)));
    if (['copy', 'cut', 'paste elsewhere'].includes(action) || !this.#clipping) this.#clipping = clippingOf(open, ids);
    if (action === 'delete' || action === 'cut') open.perform(deletion(open, ids));
    else if (action === 'paste') this.#paste(open);
    else if (action === 'paste elsewhere') this.check(this.#paste(new ReactiveGraph(emptyDocument())));
    else if (action === 'duplicate') insert(open, copiesOf(open.graph, ids));
    else if (action === 'group') open.perform(grouping(open.graph, ids).edits);
    else if (action === 'ungroup' && caller) open.perform(ungrouping(open.graph, caller).edits);
    else if (action === 'undo' || action === 'redo') open[action]();
    else if (action === 'delete inside' && caller) {
      open.enter([caller]);
      open.perform(deletion(open, among(open.ids)));
      open.enter([]);
    }
  }

  #paste(open) {
    const { document } = readGraphFile(writeGraphFile(fragmentToPaste(open.graph, undefined, this.#clipping)));
    open.inOneStep(() => pasteInModel(open, document, (nodes) => insert(open, nodes)));
    return open;
  }

  check(open = this.open) {
    for (const id of open.ids) {
      const [{ outputs }, original] = [open.result(id), this.#originals.get(open.node(id).label?.slice(1))];
      if (!outputs || !original) continue;
      const changed = Object.keys(outputs).filter((name) => !sameValue(outputs[name], original.outputs?.[name]));
      expect(changed, `${id}, once ${open.node(id).label}`).toEqual([]);
    }
  }
}

const labelled = (node) => (isBoundary(node) || node.group ? node : { ...node, label: `=${node.id}` });
const insert = (open, nodes) => remodel(open, insertion(open.graph, nodes, undefined, { x: 0, y: 0 }).edits);

it('leaves every node of an example with its value or an error, whatever is done around it', () => {
  setActivePinia(createPinia());
  forAll(
    {
      name: fc.noBias(fc.constantFrom(...EXAMPLE_NAMES)),
      gestures: fc.array(anyGesture, { minLength: 12, maxLength: 20 }),
    },
    ({ name, gestures }) => {
      const editing = new Editing(readExample(name));
      for (const gesture of gestures) {
        unlessRefused(() => editing.perform(gesture), undefined);
        editing.check();
      }
    },
    60,
  );
});
