<script setup lang="ts">
import { Download, TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import { hasSteps } from '../../../engine/document/lesson';
import { fragmentFor } from '../../../engine/document/link';
import { useAutosave } from '../../state/autosave';
import { useWorkspace } from '../../state/workspace';
import ModalDialog from '../../ui/ModalDialog.vue';
import CopyField from './CopyField.vue';
import { downloadPage } from './download-page';
import { iframeCode, linkTo, warningsAbout } from './links';

const emit = defineEmits<{ close: [] }>();
const { text, title } = useAutosave().writer.snapshot().draft;
const fragment = fragmentFor(text);
const presents = ref(hasSteps(useWorkspace().open.settings));
const link = computed(() => linkTo(location.href, fragment, presents.value ? 'present' : undefined));
const warnings = computed(() => warningsAbout(link.value));
const iframe = iframeCode(linkTo(location.href, fragment, 'embed'), title || 'A Cyclide graph');
const problem = ref<string>();

function download(): void {
  problem.value = undefined;
  downloadPage(text).catch((error: Error) => (problem.value = error.message));
}
</script>

<template>
  <ModalDialog
    title="Share"
    description="Each of these holds the whole graph as it is now. Nothing is uploaded."
    @close="emit('close')"
  >
    <div class="ways">
      <section>
        <h3 class="caption">Link</h3>
        <CopyField label="Link" action="Copy link" :text="link" />
        <div class="line">
          <label><input v-model="presents" type="checkbox" />Open as a presentation</label>
          <span class="muted" data-testid="link-length">{{ link.length.toLocaleString('en') }} characters</span>
        </div>
        <p v-for="warning in warnings" :key="warning" class="warning" data-testid="link-warning">
          <TriangleAlert />{{ warning }}
        </p>
      </section>
      <section>
        <h3 class="caption">In a course page</h3>
        <CopyField label="Code of the iframe" action="Copy code" :text="iframe" />
      </section>
      <section>
        <h3 class="caption">One file</h3>
        <div class="line">
          <p class="muted">The presentation, with live sliders. It opens in a browser, with no network.</p>
          <button class="button primary" @click="download"><Download />Download HTML</button>
        </div>
        <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
      </section>
    </div>
  </ModalDialog>
</template>

<style scoped>
/* The padding leaves room for focus rings. */
.ways {
  display: grid;
  gap: var(--space-5);
  margin: calc(-1 * var(--space-1));
  padding: var(--space-1);
  overflow: auto;
}

section {
  position: relative;
  display: grid;
  gap: var(--space-2);
}

.line,
label,
.warning {
  display: flex;
  gap: var(--space-2);
  align-items: center;
}

.line {
  justify-content: space-between;
}

input {
  margin: 0;
}

.warning {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius-sm);
  background: var(--accent-soft);
}
</style>
