import { onScopeDispose, shallowRef, watch, type Ref } from 'vue';
import type { Coefficient } from '../../../engine/models/shared/coefficient-table';
import { changesBetween, type Direction } from '../../../nodes/format/comparison';

/** Long enough to look across from the slider. */
const LIT_MS = 1600;

/** For each subject, the coefficients that are lit. */
export type Highlights = ReadonlyMap<string, ReadonlyMap<string, Direction>>;

/** Lights the coefficients that the last change has moved. A subject that has only just appeared has not changed. */
export function useHighlights(
  source: () => readonly (readonly [subject: string, coefficients: readonly Coefficient[] | undefined])[],
): Readonly<Ref<Highlights>> {
  const lit = shallowRef<Highlights>(new Map());
  let timer: ReturnType<typeof setTimeout> | undefined;
  watch(source, (subjects, earlier) => {
    const before = new Map(earlier);
    const changes = subjects.flatMap(([subject, now]) => {
      const old = before.get(subject);
      const moved = old && now && changesBetween(old, now);
      return moved?.size ? [[subject, moved] as const] : [];
    });
    if (!changes.length) return;
    lit.value = new Map(changes);
    clearTimeout(timer);
    timer = setTimeout(() => (lit.value = new Map()), LIT_MS);
  });
  onScopeDispose(() => clearTimeout(timer));
  return lit;
}
