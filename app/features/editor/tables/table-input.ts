import { computed, onScopeDispose, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import { CyclideError } from '../../../../engine/error';
import type { Vector } from '../../../../engine/numeric/vector';
import { checkSourceSize } from '../../../../engine/text/file-size';
import { AmbiguousTable, type TableOptions } from '../../../../engine/text/table/options';
import { readTable, textOfPoints, type TableReading } from '../../../../engine/text/table/point-table';
import { readInWorker, type ReadingOutcome } from '../../../state/storage/read-in-worker';

/** A text box lays out all of its text at every key. A longer table is not edited there, and is read in a worker. */
export const MAX_EDITABLE = 200_000;

type Outcome = ReadingOutcome<TableReading>;

export interface TableInput {
  readonly text: Readonly<Ref<string>>;
  readonly options: Ref<TableOptions>;
  /** Undefined while a file or a long table is being read. */
  readonly outcome: ComputedRef<Outcome | undefined>;
  readonly isChanged: ComputedRef<boolean>;
  /** The name of the file that the text came from. */
  readonly origin: Readonly<Ref<string | undefined>>;
  /** Why the last file or paste was not taken. The text is then still what it was. */
  readonly refusal: Readonly<Ref<string | undefined>>;
  edit(text: string): void;
  paste(text: string): void;
  importFile(file: File): Promise<void>;
}

function readAtOnce(text: string, options: TableOptions): Outcome {
  try {
    return { reading: readTable(text, options) };
  } catch (error) {
    if (!(error instanceof CyclideError)) throw error;
    return { problem: error.message, ways: error instanceof AmbiguousTable ? error.ways : [] };
  }
}

/** A table while it is being edited, and how it reads. */
export function useTableInput(points: readonly Vector[]): TableInput {
  const original = textOfPoints(points);
  /** What was left out of a scan, whose points have become the text. */
  const scanNotes = shallowRef<readonly string[]>([]);
  const text = shallowRef(original);
  const options = shallowRef<TableOptions>({});
  const [origin, refusal] = [ref<string>(), ref<string>()];
  const isChanged = computed(() => text.value !== original || Object.values(options.value).some(Boolean));

  const read = shallowRef<Outcome>();
  const importing = shallowRef<AbortController>();
  onScopeDispose(() => importing.value?.abort());

  watch(
    [text, options],
    async (_now, _before, onCleanup) => {
      const reading = new AbortController();
      onCleanup(() => reading.abort());
      read.value = text.value.length > MAX_EDITABLE ? undefined : readAtOnce(text.value, options.value);
      if (read.value) return;
      const answer = await readInWorker('table', { text: text.value, options: options.value }, reading.signal);
      if (answer) read.value = answer;
    },
    { immediate: true },
  );

  const outcome = computed((): Outcome | undefined => {
    if (importing.value) return undefined;
    const reading = read.value?.reading;
    // There is no doubt about what we wrote ourselves.
    const notes = reading && isChanged.value ? [...scanNotes.value, ...reading.notes] : [];
    return reading ? { reading: { ...reading, notes } } : read.value;
  });

  function edit(next: string): void {
    text.value = next;
    refusal.value = undefined;
  }

  /** What was settled for one table says nothing about the next. */
  function replace(next: string, name?: string): void {
    edit(next);
    options.value = {};
    scanNotes.value = [];
    origin.value = name;
  }

  function paste(next: string): void {
    try {
      checkSourceSize(next);
      replace(next);
    } catch (error) {
      refusal.value = (error as CyclideError).message;
    }
  }

  async function importFile(file: File): Promise<void> {
    importing.value?.abort();
    const answer = await readInWorker('text', file, (importing.value = new AbortController()).signal);
    if (!answer) return;
    importing.value = undefined;
    if (answer.reading) {
      replace(answer.reading.text, file.name);
      scanNotes.value = answer.reading.notes;
    } else refusal.value = `${file.name}: ${answer.problem}`;
  }

  return { text, options, outcome, isChanged, origin, refusal, edit, paste, importFile };
}
