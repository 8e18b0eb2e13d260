<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed, ref } from 'vue';
import { nameOf } from '../../../nodes/edits/names';
import { useExactSettings } from '../../state/exact-settings';
import TexMath from '../../ui/text/TexMath.vue';
import CopyButtons from './CopyButtons.vue';
import ExactRows from './ExactRows.vue';
import { useExactSheet } from './use-exact-sheet';

const TITLES = { numbers: 'Value', equations: 'Equation', terms: 'Coefficients', constants: 'Constants' } as const;
const TITLES_OF_SECTIONS: Record<string, string> = { equations: 'Equations', terms: 'Coefficients of what is cut' };

/** `verdict` says only whether it is an identity. A `slide` leaves out the controls, and what the coefficients repeat. */
const { id, output, item, mode } = defineProps<{
  id: string;
  output?: string;
  item?: number;
  mode?: 'verdict' | 'slide';
}>();
const settings = useExactSettings();
const { sheet, problem, share, sliders, hasMovedOn, start, cancel } = useExactSheet(
  () => ({ id, output, item }),
  () => mode === 'verdict',
);

const isProved = computed(() => sheet.value?.verdict?.kind === 'proved');
/** A slide tells only of a proof, since most of its formulas are meant as no identity. */
const verdict = computed(() => (mode !== 'slide' || isProved.value ? sheet.value?.verdict : undefined));
const hasOnlyBlades = computed(() => !sheet.value?.parts.terms.length && !sheet.value?.parts.equations.length);
const bladesOpened = ref<boolean>();
const showsBlades = computed(() => bladesOpened.value ?? hasOnlyBlades.value);
const parts = computed(() =>
  (Object.keys(TITLES) as (keyof typeof TITLES)[]).filter(
    (part) =>
      sheet.value?.parts[part].length &&
      !isProved.value &&
      !(
        mode === 'slide' &&
        part === 'equations' &&
        sheet.value.parts.equations.length === 1 &&
        sheet.value.parts.terms.length
      ),
  ),
);
const symbolOf = (slider: string): string | undefined => sheet.value?.sliders.find((own) => own.id === slider)?.name;

function toggleFixed(slider: string): void {
  settings.fixed = settings.fixed.includes(slider)
    ? settings.fixed.filter((other) => other !== slider)
    : [...settings.fixed, slider];
}
</script>

<template>
  <div v-if="!sheet && mode !== 'verdict'" class="part" data-testid="formula-work">
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    <div v-else class="spread">
      <progress v-if="share !== undefined" aria-label="Working out the formulas" :value="share" />
      <p v-else class="muted">Cancelled</p>
      <button class="button outlined" @click="share === undefined ? start() : cancel()">
        {{ share === undefined ? 'Try again' : 'Cancel' }}
      </button>
    </div>
  </div>
  <div v-if="verdict" class="part" data-testid="identity">
    <p :class="isProved ? 'proved' : 'muted'">{{ verdict.text }}</p>
  </div>
  <div
    v-if="sheet && (mode !== 'verdict' || isProved) && sheet.remarks.length + sheet.conditions.length"
    class="part"
    data-testid="formula-remarks"
  >
    <p v-for="remark in sheet.remarks" :key="remark" class="muted">{{ remark }}</p>
    <template v-if="sheet.conditions.length">
      <p class="muted">This branch is that of the sliders’ present values. It holds where</p>
      <p v-for="condition in sheet.conditions" :key="condition" class="math"><TexMath :tex="condition" /></p>
    </template>
    <button v-if="hasMovedOn" class="button outlined" @click="start">The sliders have moved: update</button>
  </div>
  <template v-if="mode !== 'verdict'">
    <template v-if="sheet">
      <section v-for="part in parts" :key="part" class="part" :data-testid="`formula-${part}`">
        <h3 v-if="!mode || parts.length > 1" class="caption">
          {{ (sheet.parts.equations.length > 1 && TITLES_OF_SECTIONS[part]) || TITLES[part] }}
        </h3>
        <ExactRows :rows="sheet.parts[part]" />
      </section>
      <section v-if="sheet.parts.blades.length && (!mode || hasOnlyBlades)" class="part" data-testid="formula-blades">
        <h3>
          <button class="disclosure caption" :aria-expanded="showsBlades" @click="bladesOpened = !showsBlades">
            Blades<component :is="showsBlades ? ChevronDown : ChevronRight" />
          </button>
        </h3>
        <ExactRows v-if="showsBlades" :rows="sheet.parts.blades" />
      </section>
    </template>
    <section v-if="!mode" class="part">
      <CopyButtons
        v-if="sheet"
        subject="formulas"
        :formats="['LaTeX', 'SymPy'] as const"
        :write="(format) => (format === 'LaTeX' ? sheet!.latex : sheet!.sympy)"
      />
      <fieldset v-if="sliders.length">
        <legend class="muted">The symbols. Untick one to fix it at its value.</legend>
        <label v-for="slider in sliders" :key="slider.id">
          <input type="checkbox" :checked="!settings.fixed.includes(slider.id)" @change="toggleFixed(slider.id)" />
          {{ nameOf(slider) }}
          <span v-if="(symbolOf(slider.id) ?? nameOf(slider)) !== nameOf(slider)" class="muted"
            >as {{ symbolOf(slider.id) }}</span
          >
        </label>
      </fieldset>
      <p v-else class="muted">No slider leads to this node. Wire one in, and it becomes a symbol.</p>
    </section>
  </template>
</template>

<style scoped>
progress {
  flex: 1;
  min-width: 0;
  accent-color: var(--accent);
}

.proved {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius-sm);
  background: var(--accent-soft);
  font-weight: 600;
}

fieldset {
  display: grid;
  gap: var(--space-1);
  margin: 0;
  padding: 0;
  border: 0;
}

legend {
  padding: 0 0 var(--space-1);
}

label {
  display: flex;
  gap: var(--space-2);
  align-items: center;
}
</style>
