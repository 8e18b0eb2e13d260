import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { asksFor } from './drafts/address';
import { keepOffline } from './share/offline/keep-offline';
import { offerUpdate } from './share/offline/offer-update';
import AppShell from './shell/AppShell.vue';
import { useFiles } from './stores/files';
import { useTheme } from './stores/theme';

async function edit(): Promise<void> {
  const app = createApp(AppShell).use(createPinia());
  useTheme().install();
  await useFiles().openAtStart();
  app.mount('#app');
  if (import.meta.env.PROD) void keepOffline(offerUpdate);
}

// The player's chunk may import this one, which therefore must not wait for it.
if (asksFor('embed')) void import('./player/play').then(({ playLinked }) => playLinked());
else await edit();
