import { onMounted, onUnmounted, ref, type Ref } from 'vue';

/** A browser takes Esc for itself to leave the full screen, so `escaped` is called in that key's place. */
export function useFullScreen(atOnce: boolean, escaped: () => void): { isFull: Ref<boolean>; toggle(): void } {
  const isFull = ref(document.fullscreenElement !== null);
  let isAsked = false;

  function toggle(): void {
    if (!document.fullscreenEnabled) return;
    isAsked = true;
    // A refusal only leaves the presentation in its window.
    (isFull.value ? document.exitFullscreen() : document.documentElement.requestFullscreen()).catch(
      () => (isAsked = false),
    );
  }

  function follow(): void {
    isFull.value = document.fullscreenElement !== null;
    if (!isFull.value && !isAsked) escaped();
    isAsked = false;
  }

  onMounted(() => {
    document.addEventListener('fullscreenchange', follow);
    if (atOnce && !isFull.value && navigator.userActivation?.isActive !== false) toggle();
  });
  onUnmounted(() => {
    document.removeEventListener('fullscreenchange', follow);
    if (isFull.value) toggle();
  });
  return { isFull, toggle };
}
