<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { computed, onScopeDispose, ref } from 'vue';
import { useFiles } from '../../state/files';
import { useNodeRequests, type PagePlace } from '../../state/node-requests';
import { isForOpening } from '../../state/storage/pasted-text';
import { isWithin } from '../../ui/keys';

const files = useFiles();
/** A drag enters the next element before it leaves the last, so only a count tells that it has left the page. */
const entered = ref(0);
const isOver = computed(() => entered.value > 0);

const listening = new AbortController();
const { signal } = listening;
onScopeDispose(() => listening.abort());

const requests = useNodeRequests();

/** A file of a known format that holds no graph counts too, so that the reader of points can name it. */
async function holdsPoints(file: File): Promise<boolean> {
  if (/\.(json|html?|png)$/i.test(file.name)) return false;
  // A graph that came by mail may have been named as text.
  if (/\.(csv|tsv|tab|txt|dat|log|asc|xyz\w*|pts|ply|pcd|las|obj|off|stl)$/i.test(file.name))
    return !/^\s*\{\s*"(?![xyz]")/i.test(await file.slice(0, 200).text());
  const { otherFormatOf, SIGNATURE_BYTES } = await import('../../../engine/text/clouds/other-formats');
  const start = new Uint8Array(await file.slice(0, SIGNATURE_BYTES).arrayBuffer());
  const mayHoldGraph = String.fromCharCode(...start.subarray(1, 4)) === 'PNG';
  return !mayHoldGraph && otherFormatOf(start, file.name) !== undefined;
}

/** Points join the open graph, and anything else is opened as a graph. */
async function take(given: readonly File[], place?: PagePlace): Promise<void> {
  for (const file of given) {
    const isTaken =
      requests.adder && (await holdsPoints(file))
        ? await (await import('../../state/add-points')).addPointTable(file, requests.adder, place)
        : await files.openFile(file);
    // It stops at one that fails, so that its message is seen.
    if (!isTaken) return;
  }
}

function onFileDrag(type: `drag${'enter' | 'over' | 'leave'}` | 'drop', listener: (event: DragEvent) => void): void {
  addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && listener(event), { signal });
}

onFileDrag('dragenter', (event) => {
  if (!event.defaultPrevented) entered.value++;
});
onFileDrag('dragleave', () => (entered.value = Math.max(0, entered.value - 1)));
onFileDrag('dragover', (event) => event.preventDefault());
onFileDrag('drop', (event) => {
  entered.value = 0;
  if (event.defaultPrevented) return;
  event.preventDefault();
  void take([...event.dataTransfer!.files], event);
});

// A drag that is called off may never say that it has left. The pointer moves again only once it is over.
addEventListener('pointermove', () => (entered.value = 0), { signal });

const isForField = (event: Event): boolean =>
  isWithin(event, 'textarea, [contenteditable=true], input:not([type=range], [type=checkbox])');
const textOf = (event: ClipboardEvent): string => event.clipboardData?.getData('text/plain') ?? '';

/** Before the graph sees it. */
function pasteFirst(event: ClipboardEvent): void {
  const text = isForField(event) ? '' : textOf(event);
  if (!isForOpening(text)) return;
  event.preventDefault();
  void files.openPasted(text.trimStart());
}
addEventListener('paste', pasteFirst, { capture: true, signal });

/** It reaches the window last, so the graph has had its chance to take pasted nodes. */
function paste(event: ClipboardEvent): void {
  if (event.defaultPrevented || isForField(event)) return;
  const text = textOf(event).trimStart();
  const pasted = [...(event.clipboardData?.files ?? [])];
  if (text.startsWith('{')) void files.openPasted(text);
  else if (pasted.length) void take(pasted);
  else return;
  event.preventDefault();
}
addEventListener('paste', paste, { signal });
</script>

<template>
  <div v-if="isOver" class="zone" data-testid="drop-hint">
    <div class="popover">
      <FileUp />
      <strong>Drop a graph file to open it, or points to add them</strong>
    </div>
  </div>
</template>

<style scoped>
.zone {
  position: fixed;
  inset: 0;
  z-index: 30;
  display: grid;
  place-items: center;
  outline: 3px dashed var(--accent);
  outline-offset: calc(-1 * var(--space-3));
  background: var(--scrim);
  pointer-events: none;
}

.popover {
  display: grid;
  justify-items: center;
  padding: var(--space-5) var(--space-6);
}

.lucide {
  width: 32px;
  height: 32px;
  margin-bottom: var(--space-2);
  color: var(--accent);
}

strong {
  font-size: var(--text-lg);
  font-weight: 600;
}
</style>
