<script setup lang="ts">
import { computed, ref } from 'vue';
import { about, CyclideError } from '../../engine/error';
import type { Ball } from '../../engine/geometry/figure';
import { QUALITIES, type QualityName } from '../../engine/geometry/meshing/quality';
import { ORIGIN } from '../../engine/geometry/vector';
import { readNumber } from '../../engine/text/number';
import { nameOf } from '../editor/names';
import SegmentedChoice from '../inspector/SegmentedChoice.vue';
import { useScene } from '../stores/scene';
import { useWorkspace } from '../stores/workspace';
import { checkedRadius, FORMATS, type Extension, type Order } from './formats';
import NodeChoice from './NodeChoice.vue';
import { subjectsOf } from './subjects';
import { useExport } from './use-export';

/** The formats on offer, by the name that a person knows them by. */
const props = defineProps<{ offers: Readonly<Record<string, { extension: Extension; hint: string }>> }>();

const workspace = useWorkspace();
const scene = useScene();
const run = useExport();

const names = Object.keys(props.offers);
const formatName = ref(names[0]);
const offer = computed(() => props.offers[formatName.value]);
const options = computed(() => FORMATS[offer.value.extension].options);
const quality = ref<QualityName>('normal');
const radius = ref('');
const candidates = [...new Set([...scene.visible, ...workspace.selected])];
const chosen = ref(scene.visible.length ? [...scene.visible] : candidates);
const isBusy = computed(() => run.progress !== undefined);

function ball(): Ball | undefined {
  if (!radius.value.trim()) return undefined;
  return { center: ORIGIN, radius: checkedRadius(about('Radius', () => readNumber(radius.value))) };
}

function order(): Order {
  const { open } = workspace;
  const ids = candidates.filter((id) => chosen.value.includes(id));
  const subjects = ids.flatMap((id) => {
    const { outputs, error } = open.result(id);
    if (!outputs) throw new CyclideError(`${nameOf(open.node(id)!)} has an error. Mend it, or leave it out.\n${error}`);
    return subjectsOf(open.graph, id, outputs);
  });
  return { subjects, title: open.settings.title || 'Untitled', quality: quality.value, ball: ball() };
}
</script>

<template>
  <div class="export-panel">
    <fieldset :disabled="isBusy">
      <div v-if="names.length > 1" class="export-row">
        <span>Format</span>
        <SegmentedChoice v-model="formatName" label="Format" :choices="names" />
      </div>
      <p class="muted">{{ offer.hint }}</p>
      <NodeChoice v-model="chosen" :ids="candidates" />
      <div v-if="options.includes('quality')" class="export-row">
        <span>Quality</span>
        <SegmentedChoice
          v-model="quality"
          class="capitalised"
          label="Quality"
          :choices="Object.keys(QUALITIES) as QualityName[]"
        />
      </div>
      <label
        v-if="options.includes('ball')"
        class="export-row"
        title="What is unbounded is cut to a ball about the origin"
      >
        <span>Cut at radius</span>
        <input v-model="radius" class="field" placeholder="Automatic, for what is unbounded" autocomplete="off" />
      </label>
    </fieldset>
    <div class="messages">
      <p v-if="run.error" class="problem" role="alert">{{ run.error }}</p>
      <div role="status">
        <p v-for="(line, i) in run.outcome" :key="i" :class="{ muted: i }">{{ line }}</p>
      </div>
    </div>
    <div class="export-actions">
      <progress v-if="isBusy" aria-label="Export progress" :value="run.progress" />
      <!-- One button, so that the focus stays on it from start to end. -->
      <button
        class="button"
        :class="isBusy ? 'outlined' : 'primary'"
        :disabled="!chosen.length"
        @click="isBusy ? run.cancel() : run.start(offer.extension, order)"
      >
        {{ isBusy ? 'Cancel' : `Export ${formatName}` }}
      </button>
    </div>
  </div>
</template>

<style scoped>
fieldset {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

fieldset:disabled {
  opacity: 0.6;
}

.field {
  height: 26px;
  padding: 0 var(--space-2);
}

.capitalised :deep(button) {
  text-transform: capitalize;
}

.messages {
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
