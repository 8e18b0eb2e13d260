import { onDemand } from '../../../ui/on-demand';

export const TableDialog = onDemand(() => import('./TableDialog.vue'));
