import '@fontsource-variable/inter';
import './ui/styles/tokens.css';
import './ui/styles/base.css';
import './ui/styles/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { keepOffline } from './features/share/offline/keep-offline';
import { offerUpdate } from './features/share/offline/offer-update';
import { warnNotKept } from './features/share/offline/warn-not-kept';
import AppShell from './shell/AppShell.vue';
import { useFiles } from './state/files';
import { asksFor } from './state/storage/address';
import { useTheme } from './state/theme';
import { leaveKeysToInputMethods } from './ui/keys';
import { ignoreMiddleClickPaste } from './ui/middle-click';

async function edit(): Promise<void> {
  const app = createApp(AppShell).use(createPinia());
  ignoreMiddleClickPaste();
  leaveKeysToInputMethods();
  useTheme().install();
  await useFiles().openAtStart();
  // Vue would only log a fault in its first render. Reported, it reaches the page's own message.
  app.config.errorHandler = (error) => reportError(error);
  app.mount('#app');
  if (import.meta.env.PROD) void keepOffline(offerUpdate, warnNotKept);
}

// Chunks that load on demand import this one, which therefore must not wait for them.
if (asksFor('embed')) void import('./shell/player/play').then(({ playLinked }) => playLinked());
else void edit();
