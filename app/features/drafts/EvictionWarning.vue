<script setup lang="ts">
import { ShieldAlert } from '@lucide/vue';
import { useAutosave } from '../../state/autosave';
import { useFiles } from '../../state/files';
import { useNotices } from '../../state/notices';

const TITLE = 'This browser may delete your drafts';

const autosave = useAutosave();
const files = useFiles();
const notices = useNotices();

function explain(): void {
  notices.show({
    tone: 'info',
    title: TITLE,
    lines: [
      'It would not promise to keep them. Browsers clear storage when they are short of room, and Safari after seven days without a visit.',
    ],
    action: { label: 'Download this graph', run: () => files.save() },
  });
}
</script>

<template>
  <button
    v-if="autosave.mayBeEvicted && !autosave.trouble"
    class="icon-button small"
    :aria-label="TITLE"
    :title="TITLE"
    @click="explain"
  >
    <ShieldAlert />
  </button>
  <!-- It holds the place, so that the title stays put. -->
  <span v-else class="icon-button small" style="visibility: hidden" />
</template>
