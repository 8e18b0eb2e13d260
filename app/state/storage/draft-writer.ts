import { ref } from 'vue';
import { writeGraphFile } from '../../../engine/document/file';
import type { Viewing } from '../../../engine/document/types';
import type { ReactiveGraph } from '../graph/reactive-graph';
import { randomId, type Draft, type Save, type Stamp } from './draft';
import type { SaveResult } from './draft-store';

/** What is known of a graph when it opens. One that is already stored has an id and a stamp. */
export type DraftStart = Pick<Draft, 'state'> &
  Partial<Draft> & {
    /** What is stored opens with remarks. It is stored again at once, so that they are made only once. */
    readonly isOutdated?: boolean;
  };

/** Pins and what the viewports show are work worth keeping. A turn of the camera is not. */
const arrangementOf = ({ pinned = [], viewports = [{}] }: Viewing): string =>
  JSON.stringify([pinned, viewports.map((viewport) => ({ ...viewport, camera: undefined }))]);

/** Turns one open graph into saves, and knows how much of it has been stored. */
export class DraftWriter {
  readonly name = randomId();
  readonly #start: DraftStart;
  readonly #arrangement: string;
  readonly #id = ref('');
  #spareId = randomId();
  #base: Stamp | undefined;
  #last: { changes: number; text: string; sequence: number; time: number };
  /** The graph's count of changes when it was last stored. */
  readonly #stored = ref<number>();
  /** Its state when it was last saved as a file. */
  readonly #downloaded = ref<Draft['state']>();

  constructor(
    readonly open: ReactiveGraph,
    start: DraftStart,
  ) {
    this.#start = start;
    this.#arrangement = arrangementOf(open.viewing);
    this.#id.value = start.id ?? randomId();
    this.#base = start.stamp;
    this.#last = {
      changes: open.changes,
      text: this.#write(),
      sequence: start.isOutdated ? 1 : 0,
      time: start.time ?? Date.now(),
    };
    if (start.id) this.#stored.value = open.changes;
  }

  get id(): string {
    return this.#id.value;
  }

  get state(): Draft['state'] {
    const isEdited = this.open.edited || arrangementOf(this.open.viewing) !== this.#arrangement;
    return isEdited ? 'edited' : (this.#downloaded.value ?? this.#start.state);
  }

  get isPending(): boolean {
    return this.#stored.value !== this.open.changes;
  }

  get isInFile(): boolean {
    return this.#downloaded.value !== undefined && !this.open.edited;
  }

  /** Whether closing the graph now would lose work. */
  get isAtRisk(): boolean {
    return this.isPending && this.state === 'edited' && !this.isInFile;
  }

  markDownloaded(): void {
    this.#downloaded.value = this.state;
    this.open.markSaved();
  }

  snapshot(): Save {
    const { changes, settings, graph } = this.open;
    if (changes !== this.#last.changes) {
      const text = this.#write();
      const isNew = text !== this.#last.text;
      this.#last = isNew
        ? { changes, text, sequence: this.#last.sequence + 1, time: Date.now() }
        : { ...this.#last, changes };
    }
    const { text, sequence, time } = this.#last;
    const { fileName, origin } = this.#start;
    const facts = { state: this.state, title: settings.title, nodes: graph.size, time, fileName, origin };
    return {
      draft: { id: this.id, text, stamp: { writer: this.name, sequence }, ...facts },
      base: this.#base,
      spareId: this.#spareId,
    };
  }

  /** Stores the graph as it is now, and follows it if it lands in another draft. */
  async storeBy(store: (save: Save) => Promise<SaveResult>): Promise<SaveResult> {
    const { changes } = this.open;
    const result = await store(this.snapshot());
    if (result.draft.id !== this.id) {
      [this.#id.value, this.#base, this.#spareId] = [result.draft.id, result.draft.stamp, randomId()];
    }
    this.#stored.value = changes;
    return result;
  }

  /** The stored draft is no longer known to be this graph. */
  doubt(): void {
    this.#stored.value = undefined;
  }

  #write(): string {
    return writeGraphFile(this.open.toDocument(), ({ id }) => !this.open.definitionOf(id));
  }
}
