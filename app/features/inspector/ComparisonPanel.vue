<script setup lang="ts">
import { PinOff } from '@lucide/vue';
import { computed, ref, shallowReactive } from 'vue';
import { formatNumber } from '../../../engine/text/number';
import { nameOf } from '../../../nodes/edits/names';
import { compare, compareMeasures } from '../../../nodes/format/comparison';
import { comparisonAs, COPY_FORMATS } from '../../../nodes/format/copied-text';
import { usePins } from '../../state/pins';
import { previewedUntilRest } from '../../state/proofs';
import { useWorkspace } from '../../state/workspace';
import SegmentedChoice from '../../ui/fields/SegmentedChoice.vue';
import IconButton from '../../ui/IconButton.vue';
import TexMath from '../../ui/text/TexMath.vue';
import ColumnHead from './ColumnHead.vue';
import { columnOf } from './compared-column';
import './comparison.css';
import CopyButtons from './CopyButtons.vue';
import { useHighlights } from './highlights';

const VIEWS = ['Coefficients', 'Blades', 'Equations'] as const;
/** Typesetting is the cost, so a long table comes a page at a time. */
const PAGE = 72;

const workspace = useWorkspace();
const pins = usePins();
const chosen = ref<(typeof VIEWS)[number]>();
const scaled = ref(false);
const limit = ref(PAGE);
const items = shallowReactive(new Map<string, number>());

/** The selected node joins the pinned ones, so that one pin and a click make a comparison. */
const nodes = computed(() => {
  const { inspected, open } = workspace;
  const guest = inspected !== undefined && pins.canPin(inspected) ? [inspected] : [];
  return [...new Set([...pins.ids, ...guest])].map((id) => open.node(id)!);
});
const columns = previewedUntilRest(
  () => nodes.value.map(({ id }) => columnOf(workspace.open.result(id), items.get(id))),
  (all) => all.flatMap(({ loci }) => loci ?? []),
  (all) => all,
);
const reports = computed(() => columns.value.map(({ report }) => report));
const view = computed({
  get: () => chosen.value ?? (reports.value.some((report) => report?.terms) ? 'Coefficients' : 'Blades'),
  set: (value) => (chosen.value = value),
});
const part = computed(() => (view.value === 'Blades' ? 'blades' : 'terms'));
const comparison = computed(() => compare(reports.value, part.value, scaled.value));
const measures = computed(() => compareMeasures(reports.value));
const mixesModels = computed(() => new Set(reports.value.flatMap((report) => report?.model ?? [])).size > 1);
const headingWidth = computed(() => (comparison.value.rows.some(({ key }) => key.split('^e').length > 2) ? 136 : 84));
const breakable = (tex: string): string => tex.replaceAll('{\\wedge}', '{\\wedge}\\allowbreak');

/** Showing the same entity in another way is no change of its coefficients. */
const subjects = computed(() =>
  nodes.value.map(({ id }) => JSON.stringify([id, part.value, scaled.value && nodes.value.map((node) => node.id)])),
);
const lit = useHighlights(() => subjects.value.map((subject, i) => [subject, comparison.value.columns[i]]));
</script>

<template>
  <section class="comparison" aria-label="Comparison">
    <header>
      <SegmentedChoice v-model="view" label="What to compare" :choices="VIEWS" />
      <IconButton :icon="PinOff" label="Unpin all" @click="pins.clear()" />
    </header>
    <div class="sheet" tabindex="0">
      <template v-if="view === 'Equations'">
        <div v-for="({ summary, report, error }, i) in columns" :key="nodes[i].id" class="part">
          <p>
            <strong>{{ nameOf(nodes[i]) }}</strong> <span class="muted">{{ error ?? summary }}</span>
          </p>
          <p v-for="(tex, j) in report?.equations" :key="j" class="math"><TexMath :tex="tex" /></p>
        </div>
      </template>
      <table v-else :style="{ '--columns': nodes.length, '--heading': `${headingWidth}px` }">
        <thead>
          <tr>
            <td />
            <ColumnHead
              v-for="(node, i) in nodes"
              :key="node.id"
              :node="node"
              :column="columns[i]"
              @step="items.set(node.id, $event)"
            />
          </tr>
        </thead>
        <tbody class="words">
          <tr>
            <th scope="row">result</th>
            <td v-for="({ summary, error }, i) in columns" :key="i" :class="{ failed: error }" :title="error">
              {{ summary }}
            </td>
          </tr>
          <tr v-if="mixesModels">
            <th scope="row">model</th>
            <td v-for="(report, i) in reports" :key="i">{{ report?.model }}</td>
          </tr>
        </tbody>
        <tbody class="numbers">
          <tr
            v-for="{ key, tex, values, agrees } in comparison.rows.slice(0, limit)"
            :key="key"
            :class="{ agrees }"
            :data-row="key"
          >
            <th scope="row"><TexMath :tex="breakable(tex)" /></th>
            <td v-for="(value, i) in values" :key="nodes[i].id" :class="{ zero: !value }" :title="value?.toString()">
              <span v-if="value !== undefined" class="coefficient" :data-change="lit.get(subjects[i])?.get(key)">{{
                formatNumber(value, 5)
              }}</span>
            </td>
          </tr>
          <tr v-if="comparison.rows.length > limit">
            <td :colspan="nodes.length + 1">
              <button class="button" @click="limit += PAGE">Show more of the {{ comparison.rows.length }}</button>
            </td>
          </tr>
        </tbody>
        <tbody v-if="part === 'terms'" class="words">
          <tr v-for="({ name, texts }, row) in measures" :key="row">
            <th scope="row">{{ name }}</th>
            <td v-for="(text, i) in texts" :key="i">{{ text }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="nodes.length === 1" class="hint muted">Select another node to see it beside this one.</p>
    </div>
    <footer v-if="view !== 'Equations' && comparison.rows.length">
      <CopyButtons
        subject="comparison"
        :formats="COPY_FORMATS"
        :write="(format) => comparisonAs(format, comparison, nodes.map(nameOf))"
      />
      <label title="Divide each entity by its leading coefficient. Any multiple has the same points.">
        <input v-model="scaled" type="checkbox" />Scale
      </label>
    </footer>
  </section>
</template>
