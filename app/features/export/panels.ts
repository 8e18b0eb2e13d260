import { defineAsyncComponent, type Component } from 'vue';

/** A tab of the Export dialog. It is unmounted when the tab is left, and must then stop any work under way. */
export interface Panel {
  readonly title: string;
  readonly component: Component;
}

export const PANELS: readonly Panel[] = [
  { title: '3D model', component: defineAsyncComponent(() => import('./ModelPanel.vue')) },
  { title: 'Plane curves', component: defineAsyncComponent(() => import('./CurvesPanel.vue')) },
  { title: 'Coefficients', component: defineAsyncComponent(() => import('./CoefficientsPanel.vue')) },
  { title: 'Code', component: defineAsyncComponent(() => import('./CodePanel.vue')) },
  { title: 'Picture', component: defineAsyncComponent(() => import('./pictures/PicturePanel.vue')) },
  { title: 'Video', component: defineAsyncComponent(() => import('./pictures/VideoPanel.vue')) },
];
