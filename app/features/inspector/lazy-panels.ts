import { defineAsyncComponent } from 'vue';

export const FormulaView = defineAsyncComponent(() => import('./FormulaView.vue'));
export const GestureGuide = defineAsyncComponent(() => import('./GestureGuide.vue'));
