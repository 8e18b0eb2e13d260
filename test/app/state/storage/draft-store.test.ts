import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ReactiveGraph } from '../../../../app/state/graph/reactive-graph';
import { draftFrom, isWorthListing } from '../../../../app/state/storage/draft';
import { storeSave } from '../../../../app/state/storage/draft-store';
import { DraftWriter } from '../../../../app/state/storage/draft-writer';
import { readGraphFile } from '../../../../engine/document/file';
import { emptyDocument } from '../../../../engine/document/types';

function emptyStore() {
  const drafts = new Map();
  const draftStore = {
    get: async (id) => drafts.get(id),
    all: async () => [...drafts.values()],
    put: (draft) => drafts.set(draft.id, draft),
    remove: (id) => drafts.delete(id),
  };
  const titles = () => [...drafts.values()].map(({ title }) => title);
  return { drafts, draftStore, titles, store: (writer) => writer.storeBy((save) => storeSave(draftStore, save)) };
}

const writerOf = (title, state = 'opened') =>
  new DraftWriter(new ReactiveGraph({ ...emptyDocument(), title }), { state });
const reopened = (draft) => new DraftWriter(new ReactiveGraph(readGraphFile(draft.text).document), draft);

describe('the store of drafts', () => {
  it('never loses an edit that the writer after it had not seen, whatever the order of tabs', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(fc.nat(2), fc.boolean()), { maxLength: 30 }), async (steps) => {
        const { drafts, titles, store } = emptyStore();
        const { draft } = await store(writerOf(''));
        const tabs = [draft, draft, draft].map(reopened);
        for (const [i, [tab, reopens]] of steps.entries()) {
          if (reopens) tabs[tab] = reopened([...drafts.values()][i % drafts.size]);
          tabs[tab].open.configure({ title: `${tabs[tab].open.settings.title}[${i}]` });
          await store(tabs[tab]);
          expect(drafts.get(tabs[tab].id).title).toBe(tabs[tab].open.settings.title);
        }
        for (const i of steps.keys()) expect(titles().join()).toContain(`[${i}]`);
      }),
      { seed: 2015 },
    ));

  it('takes a repeated or late save without a second copy or a step back', async () => {
    const { draftStore, titles, store } = emptyStore();
    const first = writerOf('start');
    const second = reopened((await store(first)).draft);
    first.open.configure({ title: 'first' });
    await store(first);
    const saves = ['early', 'late'].map((title) => (second.open.configure({ title }), second.snapshot()));
    for (const save of [saves[1], saves[0], saves[1]]) expect((await storeSave(draftStore, save)).forked).toBe(true);
    expect(titles()).toEqual(['first', 'late']);
  });

  it('lists a file once however often it is opened, but never takes an edited draft for it', async () => {
    const { titles, store } = emptyStore();
    await store(writerOf('file'));
    const again = writerOf('file');
    await store(again);
    again.open.configure({ title: 'edited' });
    await store(again);
    await store(writerOf('edited'));
    expect(titles()).toEqual(['edited', 'edited']);
  });

  it('clears out untouched graphs, and nothing else', async () => {
    const { drafts, store } = emptyStore();
    for (let i = 0; i < 60; i++) {
      const writer = writerOf(`graph ${i}`, 'untouched');
      if (i % 2) writer.open.configure({ topic: 'mine' });
      await store(writer);
    }
    const listed = [...drafts.values()].filter(isWorthListing).length;
    expect(listed).toBe(30);
    expect(drafts.size - listed).toBeLessThan(22);
  });

  it.each([[null], ['some text'], [{ text: 7, time: 'noon', state: [], stamp: 1 }]])(
    'lists a damaged record, and writes beside it (%#)',
    async (record) => {
      const { drafts, store } = emptyStore();
      const damaged = draftFrom('id', record);
      drafts.set('id', damaged);
      await store(new DraftWriter(new ReactiveGraph(emptyDocument()), { id: 'id', state: 'edited' }));
      expect([isWorthListing(damaged), drafts.get('id'), drafts.size]).toEqual([true, damaged, 2]);
      expect(damaged.text).toBe(typeof record === 'string' ? record : JSON.stringify(record));
    },
  );
});

it('an example counts as work once it is edited or has pins, and not for a turn of the camera', () => {
  const writer = writerOf('example', 'untouched');
  const { open } = writer;
  const steps = [
    () => open.look({ viewports: [{ camera: { azimuth: 10 } }] }),
    () => open.look({ viewports: [{ hidden: ['ring'] }] }),
    () => open.look({ viewports: undefined }),
    () => open.configure({ title: 'mine' }),
    () => open.undo(),
    () => open.look({ pinned: ['ring'] }),
  ];
  expect(steps.map((step) => (step(), writer.state))).toEqual([
    'untouched',
    'edited',
    'untouched',
    'edited',
    'untouched',
    'edited',
  ]);
});
