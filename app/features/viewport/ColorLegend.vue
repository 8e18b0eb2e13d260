<script setup lang="ts">
import { formatNumber } from '../../../engine/text/number';
import type { ColorScale } from '../../../nodes/define/values';

defineProps<{ name: string; scale: ColorScale }>();
</script>

<template>
  <div class="legend floating" data-testid="legend">
    <span class="ellipsis">{{ scale.of ? `${name.replace(/: cloud$/, '')}: ${scale.of}` : name }}</span>
    <p>
      {{ formatNumber(scale.low, 3) }}
      <i class="ramp" :style="{ background: `linear-gradient(to right, ${scale.colors.join()})` }" />
      <template v-if="scale.high > scale.low">{{ formatNumber(scale.high, 3) }}</template>
      <template v-if="scale.apart">
        <i class="apart" :style="{ background: scale.apart.color }" />{{ scale.apart.name }}
      </template>
    </p>
  </div>
</template>

<style scoped>
.legend {
  display: grid;
  max-width: 100%;
  padding: var(--space-1) var(--space-2);
  font-variant-numeric: tabular-nums;
}

span {
  color: var(--text-muted);
}

p {
  display: flex;
  gap: var(--space-1);
  align-items: center;
}

i {
  height: 8px;
  border-radius: 4px;
}

.ramp {
  flex: 1;
  min-width: 72px;
}

.apart {
  width: 8px;
  margin-left: var(--space-2);
}
</style>
