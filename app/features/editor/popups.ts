import { onDemand } from '../../ui/on-demand';

export const GraphMenu = onDemand(() => import('./GraphMenu.vue'));
