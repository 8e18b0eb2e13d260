import { defineAsyncComponent } from 'vue';

export const ExactView = defineAsyncComponent(() => import('./ExactView.vue'));
export const GestureGuide = defineAsyncComponent(() => import('./GestureGuide.vue'));
