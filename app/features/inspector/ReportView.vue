<script lang="ts">
import { onDemand } from '../../ui/on-demand';
import type { InspectedPart } from '../../../engine/document/lesson';
import type { MeasuredSource } from '../../../nodes/edits/measuring-nodes';
import { throttled } from '../../ui/throttled';
import { Meet } from '../../../engine/models/shared/meet';
import { useProvedValue } from '../../state/proofs';
import { computed, ref } from 'vue';

// Shared, so that the choices hold from one node to the next.
const basis = ref<'null' | 'diagonal'>('null');
const showBlades = ref(false);
const BladeList = onDemand(() => import('./BladeList.vue'));
</script>

<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { Entity, type Versor } from '../../../engine/models/shared/entity';
import { reportOn } from '../../../nodes/format/report';
import CoefficientTable from './CoefficientTable.vue';
import MeasureRows from './MeasureRows.vue';
import SegmentedChoice from '../../ui/fields/SegmentedChoice.vue';
import { GlossedText } from '../../ui/glossary/glossed-text';
import TexMath from '../../ui/text/TexMath.vue';

/** `only` is the one part that a lesson's step is about. */
const { value, only } = defineProps<{
  value: Entity | Versor;
  name: string;
  source?: MeasuredSource;
  only?: InspectedPart;
}>();
const shows = (part: InspectedPart): boolean => !only || only === part;
/** A figure of high degree has dozens of coefficients, which cost more to write out than it does to draw. */
const shown = throttled(
  () => value,
  (latest) => latest,
  (latest) => latest instanceof Entity && latest.complexity.degree > 4,
);
const proved = useProvedValue(() => shown.value);
const report = computed(() => reportOn(proved.value as Entity | Versor));
/** A line never ends on the equals sign, which would leave the 0 by itself. */
const equations = computed(() => report.value.equations.map((tex) => tex.replace(/=\s*0$/, '=\\nobreak 0')));
const hasNullBasis = computed(() => value.model.algebra.origins !== 0);
const isMeet = computed(() => value instanceof Meet);
const grades = computed(() => {
  const { grades } = report.value;
  return grades.length
    ? `${grades.length > 1 ? 'grades' : 'grade'} ${grades.join(', ')}`
    : isMeet.value
      ? 'no blade'
      : 'zero';
});
</script>

<template>
  <div class="part">
    <p class="headline shape" data-testid="shape"><GlossedText :text="report.heading" /></p>
    <ul class="facts">
      <li><GlossedText :text="grades" /></li>
      <li v-if="report.form"><GlossedText :text="report.form.toUpperCase()" /></li>
      <li><GlossedText :text="report.model" /></li>
    </ul>
    <p v-if="report.note" class="muted">{{ report.note }}</p>
    <slot />
  </div>
  <section v-if="report.equations.length && shows('equation')" class="part" data-testid="equations">
    <h3 class="caption">{{ report.equations.length > 1 ? 'Equations' : 'Equation' }}</h3>
    <p v-for="(tex, i) in equations" :key="i" class="math equation"><TexMath :tex="tex" /></p>
  </section>
  <section v-if="report.measures.length && shows('measures')" class="part" data-testid="measures">
    <h3 class="caption">Measures</h3>
    <MeasureRows :rows="report.measures" :source="source" />
  </section>
  <section v-if="report.matrix && shows('coefficients')" class="part" data-testid="matrix">
    <h3 class="caption">Matrix</h3>
    <p class="math"><TexMath :tex="report.matrix" /></p>
  </section>
  <section v-if="report.terms && shows('coefficients')" class="part" data-testid="terms">
    <h3 class="caption"><GlossedText :text="report.terms.title" /></h3>
    <CoefficientTable :coefficients="report.terms.coefficients" />
  </section>
  <section v-if="only === 'blades'" class="part" data-testid="blades">
    <BladeList :report="report" basis="null" :name="name" is-bare />
  </section>
  <section v-else-if="isMeet && !only" class="part">
    <h3 class="caption">Blades</h3>
    <p class="muted" data-testid="no-blade"><GlossedText :text="report.whyUnlisted ?? ''" /></p>
  </section>
  <section v-else-if="!only" class="part" data-testid="blades">
    <div class="spread blades">
      <h3>
        <button
          class="disclosure caption"
          data-term="Blade"
          :aria-expanded="showBlades"
          @click="showBlades = !showBlades"
        >
          Blades<component :is="showBlades ? ChevronDown : ChevronRight" />
        </button>
      </h3>
      <SegmentedChoice
        v-if="hasNullBasis"
        v-model="basis"
        label="Basis"
        :data-term="basis === 'null' ? 'Null basis, null vector' : 'Diagonal basis'"
        :choices="['null', 'diagonal'] as const"
        @update:model-value="showBlades = true"
      />
    </div>
    <BladeList v-if="showBlades" :report="report" :basis="hasNullBasis ? basis : 'null'" :name="name" />
  </section>
</template>

<style scoped>
.shape::first-letter {
  text-transform: uppercase;
}

.facts {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1);
  list-style: none;
}

.facts li {
  padding: 2px var(--space-2);
  border-radius: var(--radius-sm);
  background: var(--hover);
  font-size: var(--text-xs);
  font-weight: 500;
}

.inspector .equation {
  max-height: 16em;
  overflow-y: auto;
  padding-left: var(--space-3);
  text-indent: calc(-1 * var(--space-3));
}
</style>
