import { onDemand } from '../../ui/on-demand';

export const GraphMenu = onDemand(() => import('./GraphMenu.vue'));
export const ActivityLegend = onDemand(() => import('./ActivityLegend.vue'));
export const GroupTrail = onDemand(() => import('./GroupTrail.vue'));
export const SocketTip = onDemand(() => import('./SocketTip.vue'));
