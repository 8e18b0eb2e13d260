<script setup lang="ts">
import { computed, ref } from 'vue';
import { about, CyclideError } from '../../../engine/error';
import { runInSlices } from '../../../engine/numeric/scheduler';
import type { Ball } from '../../../engine/geometry/figures/figure';
import { QUALITIES, type QualityName } from '../../../engine/geometry/mesh/quality';
import { ORIGIN } from '../../../engine/numeric/vector';
import { readNumber } from '../../../engine/text/number';
import { checkedRadius, EXPORT_FORMATS, type ExportRequest, type Extension } from '../../../nodes/edits/export/formats';
import { inSomeViewport, showsNames, subjectsOf } from '../../../nodes/edits/export/subjects';
import { nameOf } from '../../../nodes/edits/names';
import { useScene } from '../../state/scene';
import { useViewports } from '../../state/viewports';
import { useWorkspace } from '../../state/workspace';
import SegmentedChoice from '../../ui/fields/SegmentedChoice.vue';
import NodeChoice from './NodeChoice.vue';
import MakeFile from './shared/MakeFile.vue';
import type { Progress } from '../../state/storage/worker-calls';

/** The formats on offer, by the name that a person knows them by. */
const props = defineProps<{ offers: Readonly<Record<string, { extension: Extension; hint: string }>> }>();

const workspace = useWorkspace();
const scene = useScene();
const viewports = useViewports();

const names = Object.keys(props.offers);
const formatName = ref(names[0]);
const offer = computed(() => props.offers[formatName.value]);
const options = computed(() => EXPORT_FORMATS[offer.value.extension].options);
const quality = ref<QualityName>('normal');
const radius = ref('');
const candidates = [...new Set([...scene.visible, ...workspace.selected])];
const chosen = ref(
  scene.visible.length ? inSomeViewport(scene.visible, viewports.all, viewports.isOfPlane) : candidates,
);
const isBusy = ref(false);

function ball(): Ball | undefined {
  if (!radius.value.trim()) return undefined;
  return { center: ORIGIN, radius: checkedRadius(about('Radius', () => readNumber(radius.value))) };
}

function order(): ExportRequest {
  const { open } = workspace;
  const ids = candidates.filter((id) => chosen.value.includes(id));
  const subjects = ids.flatMap((id) => {
    const result = open.result(id);
    if (!result.outputs) {
      const trouble = result.unfinished ? 'is not finished. Let it finish' : 'has an error. Mend it';
      throw new CyclideError(`${nameOf(open.node(id)!)} ${trouble}, or leave it out.\n${result.error}`);
    }
    return subjectsOf(open.graph, id, result.outputs);
  });
  return {
    subjects,
    title: open.settings.title || 'Untitled',
    quality: quality.value,
    ball: ball(),
    showsNames: showsNames(viewports.all),
  };
}

async function make({ signal, report }: Required<Progress>, remark: (line: string) => void): Promise<Blob> {
  const format = EXPORT_FORMATS[offer.value.extension];
  const { chunks, remarks } = await runInSlices(format.write(order()), signal, report);
  for (const line of remarks) remark(line);
  return new Blob(chunks, { type: format.mediaType });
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
    <MakeFile
      :label="`Export ${formatName}`"
      :extension="offer.extension"
      :make="make"
      :disabled="!chosen.length"
      @busy="isBusy = $event"
    />
  </div>
</template>

<style scoped>
.capitalised :deep(button) {
  text-transform: capitalize;
}
</style>
