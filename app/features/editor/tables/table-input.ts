import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue';
import { CyclideError } from '../../../../engine/error';
import type { Vector } from '../../../../engine/numeric/vector';
import { readScan } from '../../../../engine/text/clouds/point-file';
import { decodeText } from '../../../../engine/text/decode';
import { checkFileSize, checkSourceSize } from '../../../../engine/text/file-size';
import { AmbiguousTable, type TableOptions, type WayToRead } from '../../../../engine/text/table/options';
import { readTable, type TableReading } from '../../../../engine/text/table/point-table';

interface Outcome {
  readonly reading?: TableReading;
  readonly problem?: string;
  readonly ways?: readonly WayToRead[];
}

export interface TableInput {
  readonly text: Readonly<Ref<string>>;
  readonly options: Ref<TableOptions>;
  readonly outcome: ComputedRef<Outcome>;
  readonly isChanged: ComputedRef<boolean>;
  /** The name of the file that the text came from. */
  readonly origin: Readonly<Ref<string | undefined>>;
  /** Why the last file or paste was not taken. The text is then still what it was. */
  readonly refusal: Readonly<Ref<string | undefined>>;
  edit(text: string): void;
  paste(text: string): void;
  importFile(file: File): Promise<void>;
}

const textOfPoints = (points: readonly Vector[]): string => points.map((point) => point.join('\t')).join('\n');

/** A table while it is being edited, and how it reads. */
export function useTableInput(points: readonly Vector[]): TableInput {
  const original = textOfPoints(points);
  /** What was left out of a scan, whose points have become the text. */
  const scanNotes = shallowRef<readonly string[]>([]);
  const text = shallowRef(original);
  const options = shallowRef<TableOptions>({});
  const [origin, refusal] = [ref<string>(), ref<string>()];
  const isChanged = computed(() => text.value !== original || Object.values(options.value).some(Boolean));

  const outcome = computed((): Outcome => {
    try {
      const reading = readTable(text.value, options.value);
      // There is no doubt about what we wrote ourselves.
      return {
        reading: isChanged.value
          ? { ...reading, notes: [...scanNotes.value, ...reading.notes] }
          : { ...reading, notes: [] },
      };
    } catch (error) {
      if (!(error instanceof CyclideError)) throw error;
      return { problem: error.message, ways: error instanceof AmbiguousTable ? error.ways : [] };
    }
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
    try {
      checkFileSize(file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      const scan = readScan(bytes, file.name);
      replace(scan ? textOfPoints(scan.points) : decodeText(bytes), file.name);
      scanNotes.value = scan?.notes ?? [];
    } catch (error) {
      refusal.value = `${file.name}: ${error instanceof CyclideError ? error.message : 'The file could not be read.'}`;
    }
  }

  return { text, options, outcome, isChanged, origin, refusal, edit, paste, importFile };
}
