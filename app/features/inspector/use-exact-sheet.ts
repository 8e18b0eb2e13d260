import { computed, onScopeDispose, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import type { GraphNode } from '../../../engine/document/types';
import { sliderValue } from '../../../nodes/edits/sliders';
import { isSymbol, upstreamNodes } from '../../../nodes/edits/upstream-nodes';
import type { DerivationRequest } from '../../../nodes/exact/derivation';
import type { ExactSheet } from '../../../nodes/exact/exact-sheet';
import { isTypedSum, unwiredLetters } from '../../../nodes/exact/letters';
import { useExactSettings } from '../../state/exact-settings';
import { workExactly } from '../../state/exact-work';
import { useWorkspace } from '../../state/workspace';
import { reuseIfEqual } from '../../ui/reuse-if-equal';

/** A number that is being dragged is left to come to rest. */
const SETTLING_MS = 150;

/** So that a slider which takes a node through an error does not have it derived again. */
let last: { readonly source: readonly unknown[]; readonly sheet: ExactSheet } | undefined;

export interface SheetState {
  readonly sheet: Ref<ExactSheet | undefined>;
  readonly problem: Ref<string | undefined>;
  /** The share that is done, while there is work. */
  readonly share: Ref<number | undefined>;
  /** With one for each unwired letter that is a symbol. */
  readonly sliders: ComputedRef<readonly GraphNode[]>;
  /** The sheet holds near values that the sliders have left. */
  readonly hasMovedOn: ComputedRef<boolean>;
  start(): void;
  cancel(): void;
}

/**
 * A node's formulas. They follow every edit before it, but for the moves of the sliders that are their symbols. A proof
 * that is tied to the sliders' values follows those too, and so does a sheet that is wanted only for its verdict.
 */
export function useExactSheet(
  request: () => Pick<DerivationRequest, 'id' | 'output' | 'item'>,
  isForVerdict: () => boolean,
): SheetState {
  const { open } = useWorkspace();
  const settings = useExactSettings();
  const [sheet, problem, share] = [shallowRef<ExactSheet>(), ref<string>(), ref<number>()];
  let running: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const upstream = computed(() => (void open.changes, upstreamNodes(open.graph, [request().id, ...open.path])));
  const sliders = computed(() => {
    const isTyped = upstream.value.some((node) => node.id === request().id && isTypedSum(open.graph, node));
    const hasLetters = isTyped || sheet.value?.sliders.some(({ isLetter }) => isLetter);
    const letters = hasLetters ? unwiredLetters(open.graph, upstream.value) : [];
    return [...upstream.value.filter(isSymbol), ...letters.map(({ slider }) => slider)];
  });
  const source = computed<unknown[]>((before) => {
    const isFree = (node: GraphNode): boolean => isSymbol(node) && !settings.fixed.includes(node.id);
    const parts = upstream.value.flatMap((node) => [
      node.id,
      node.type,
      node.label,
      node.bypassed,
      isFree(node) || node.inputs,
    ]);
    const fixedLetters = unwiredLetters(open.graph, upstream.value).flatMap(({ slider }) =>
      settings.fixed.includes(slider.id) ? slider.id : [],
    );
    return reuseIfEqual(before, [
      open,
      open.settings.model,
      open.path.join(),
      fixedLetters.join(),
      ...Object.values(request()),
      ...parts,
    ]);
  });

  function cancel(): void {
    clearTimeout(timer);
    running?.abort();
    share.value = undefined;
  }

  async function start(): Promise<void> {
    cancel();
    const [{ signal }, from] = [(running = new AbortController()), source.value];
    [share.value, problem.value] = [0, undefined];
    try {
      sheet.value = await workExactly<ExactSheet>(
        open,
        { ...request(), fixed: settings.fixed },
        { signal, report: (done) => (share.value = done) },
      );
      last = { source: from, sheet: sheet.value };
    } catch (error) {
      if (signal.aborted) return;
      [sheet.value, problem.value] = [undefined, (error as Error).message];
    }
    share.value = undefined;
  }

  function renew(delay: number): void {
    cancel();
    [sheet.value, share.value] = [undefined, 0];
    timer = setTimeout(start, delay);
  }

  watch(
    source,
    (now, before) => {
      cancel();
      [sheet.value, problem.value] = [
        last && reuseIfEqual(last.source, now) === last.source ? last.sheet : undefined,
        undefined,
      ];
      if (!sheet.value) renew(before ? SETTLING_MS : 0);
    },
    { immediate: true },
  );
  onScopeDispose(cancel);

  const hasMovedOn = computed(() => {
    const isAsItWas = (node: GraphNode): boolean =>
      sheet.value?.sliders.find(({ id }) => id === node.id)?.value === sliderValue(open.graph, node);
    return Boolean(sheet.value?.isLocal) && !sliders.value.every(isAsItWas);
  });
  const isOutdated = computed(() => hasMovedOn.value && (isForVerdict() || sheet.value?.verdict?.kind === 'proved'));
  watch(isOutdated, (now) => now && renew(SETTLING_MS), { immediate: true });
  return { sheet, problem, share, sliders, hasMovedOn, start: () => void start(), cancel };
}
