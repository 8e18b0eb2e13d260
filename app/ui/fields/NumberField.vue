<script setup lang="ts">
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue';
import { CyclideError } from '../../../engine/error';
import { formatNumber, readEntry, type Entry } from '../../../engine/text/number';
import { followPointer } from '../pointer-drag';
import { scrubbed, stepped, type Range } from './ranges';

const props = defineProps<{ label: string; value?: number; range?: Range; unit?: string; digits?: number }>();
const emit = defineEmits<{ set: [value: number, gesture?: unknown] }>();

const input = useTemplateRef('input');
const problemId = useId();
const focused = ref(false);
/** What has been typed and not yet accepted. It stays, with its problem, until it is mended or Escape drops it. */
const typing = ref<string>();
const problem = ref<string>();
/** How the last entry was read, where it could have been meant otherwise. */
const entry = ref<Entry>();
const remark = computed(() => (entry.value?.value === props.value ? entry.value?.remark : undefined));

const text = computed(() => {
  if (typing.value !== undefined || props.value === undefined) return typing.value ?? '';
  return focused.value ? String(props.value) : formatNumber(props.value, props.digits) + (props.unit ?? '');
});

function dropTyping(): void {
  typing.value = problem.value = undefined;
}
watch(() => props.value, dropTyping);

// A remark covers the next row, so it goes with whatever is done next.
watch(remark, (shown, _, onCleanup) => {
  if (!shown) return;
  const listening = new AbortController();
  for (const type of ['pointerdown', 'keydown'])
    addEventListener(type, () => (entry.value = undefined), { capture: true, signal: listening.signal });
  onCleanup(() => listening.abort());
});

function commit(): void {
  if (typing.value === undefined) return;
  try {
    entry.value = readEntry(typing.value, props.unit === '°');
    dropTyping();
    if (entry.value.value !== props.value) emit('set', entry.value.value);
  } catch (error) {
    if (!(error instanceof CyclideError)) throw error;
    problem.value = error.message.replace(/^\p{Ll}/u, (first) => first.toUpperCase()).replace(/\.?$/, '.');
  }
}

/** Leaves the field, ready for a drag, unless the entry needs mending. */
function finish(): void {
  commit();
  if (!problem.value) input.value?.blur();
}

async function focus(): Promise<void> {
  focused.value = true;
  await nextTick();
  if (focused.value) input.value?.select();
}

function blur(): void {
  focused.value = false;
  commit();
}

/** A drag scrubs the value, and a click starts typing. */
function press(down: PointerEvent): void {
  if (focused.value || down.button !== 0) return;
  down.preventDefault();
  (document.activeElement as HTMLElement | null)?.blur();
  const start = props.value ?? 0;
  followPointer(down, {
    click: () => input.value?.focus(),
    move: ({ clientX }) => {
      const value = scrubbed(start, clientX - down.clientX, props.range);
      if (value !== props.value) emit('set', value, down);
    },
  });
}

let keyPress = {};
function step(event: KeyboardEvent, steps: number): void {
  if (!event.repeat) keyPress = {};
  emit('set', stepped(props.value ?? 0, steps, props.range), keyPress);
}
</script>

<template>
  <span class="number">
    <input
      ref="input"
      class="field"
      autocomplete="off"
      spellcheck="false"
      :value="text"
      :aria-label="label"
      :aria-invalid="problem !== undefined"
      :aria-describedby="problem && problemId"
      :data-typing="typing"
      @input="typing = input!.value"
      @focus="focus"
      @blur="blur"
      @pointerdown="press"
      @keydown.enter="finish"
      @keydown.esc="dropTyping"
      @keydown.up.prevent="step($event, 1)"
      @keydown.down.prevent="step($event, -1)"
    />
    <span v-if="problem" :id="problemId" class="problem control" role="alert" @click="dropTyping">{{ problem }}</span>
    <span v-else-if="remark" class="remark floating" role="status">{{ remark }}</span>
  </span>
</template>

<style scoped>
.number {
  position: relative;
  display: flex;
  min-width: 0;
}

input {
  padding: 0 2px;
  font-variant-numeric: tabular-nums;
  text-align: center;
  text-overflow: ellipsis;
}

input:not(:focus) {
  cursor: ew-resize;
}

.problem,
.remark {
  position: absolute;
  top: calc(100% + var(--space-1));
  right: 0;
  z-index: 3;
  width: 180px;
}

.problem {
  border: 1px solid var(--danger);
  box-shadow: var(--shadow);
}

.remark {
  padding: var(--space-2) var(--space-3);
  overflow-wrap: anywhere;
  pointer-events: none;
}
</style>
