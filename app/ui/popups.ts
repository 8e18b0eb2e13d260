import { onDemand } from './on-demand';

// The first page's components take their popups from here, so that it loads none of reka-ui.
export const ButtonPopover = onDemand(() => import('./ButtonPopover.vue'));
export const ModalDialog = onDemand(() => import('./ModalDialog.vue'));
