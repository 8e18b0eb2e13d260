<script setup lang="ts">
import { onMounted, onUnmounted, ref, useTemplateRef } from 'vue';
import { popupBox } from './popup-box';

// Not reka-ui's popover, which arrives later: people type the moment that they have asked for the search.
const { anchor, centred } = defineProps<{ anchor: DOMRect; centred?: boolean }>();
const emit = defineEmits<{ dismiss: []; escape: [] }>();
const element = useTemplateRef('element');
const screen = ref({ width: innerWidth, height: innerHeight });

function style(): Record<string, string> {
  const { x, y, width, height } = popupBox(anchor, screen.value, centred);
  return { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
}

const listening = new AbortController();
onMounted(() => {
  const options = { capture: true, signal: listening.signal };
  element.value!.querySelector('input')!.focus({ preventScroll: true });
  for (const type of ['pointerdown', 'focusin'])
    addEventListener(type, ({ target }) => element.value!.contains(target as Node) || emit('dismiss'), options);
  addEventListener('resize', () => (screen.value = { width: innerWidth, height: innerHeight }), options);
});
onUnmounted(() => listening.abort());
</script>

<template>
  <div
    ref="element"
    class="popover"
    role="dialog"
    tabindex="-1"
    :style="style()"
    @keydown.esc.prevent="emit('escape')"
    @keydown.tab.prevent="element!.querySelector('input')!.focus()"
  >
    <slot />
  </div>
</template>

<style scoped>
.popover {
  position: fixed;
  display: flex;
  flex-direction: column;
}
</style>
