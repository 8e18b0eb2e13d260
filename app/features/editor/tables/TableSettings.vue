<script setup lang="ts">
import { DECIMAL_MARKS, SEPARATORS, type TableOptions } from '../../../../engine/text/table/options';
import type { TableReading } from '../../../../engine/text/table/point-table';
import type { Choice } from '../../../ui/fields/choice';
import ChoiceField from '../../../ui/fields/ChoiceField.vue';

defineProps<{ reading?: TableReading }>();
const options = defineModel<TableOptions>({ required: true });

const automatic = (found?: string): string => (found ? `Automatic: ${found}` : 'Automatic');

function choices(names: readonly string[], chosen?: string, found?: string): Choice[] {
  const others = names.map((name) => ({ value: name, text: name[0].toUpperCase() + name.slice(1) }));
  return [{ value: '', text: automatic(chosen ? undefined : found) }, ...others];
}

function set(name: keyof TableOptions, value: string): void {
  options.value = { ...options.value, [name]: value || undefined };
}
</script>

<template>
  <div class="settings">
    <label>
      <span class="muted">Separator</span>
      <ChoiceField
        label="Separator"
        :value="options.separator ?? ''"
        :choices="choices(SEPARATORS, options.separator, reading?.separator)"
        @set="set('separator', $event)"
      />
    </label>
    <label>
      <span class="muted">Decimal mark</span>
      <ChoiceField
        label="Decimal mark"
        :value="options.decimal ?? ''"
        :choices="choices(DECIMAL_MARKS, options.decimal, reading?.decimal)"
        @set="set('decimal', $event)"
      />
    </label>
    <label>
      <span class="muted">Columns of x, y, z</span>
      <input
        class="field"
        spellcheck="false"
        :value="options.columns"
        :placeholder="automatic(reading?.columns.join(', '))"
        @input="set('columns', ($event.target as HTMLInputElement).value)"
      />
    </label>
  </div>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
  gap: var(--space-2) var(--space-4);
}

label {
  display: grid;
  gap: var(--space-1);
}

.field {
  height: var(--control);
  padding: 0 var(--space-2);
}

input::placeholder {
  color: var(--text-muted);
}
</style>
