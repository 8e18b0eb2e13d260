import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppShell from './shell/AppShell.vue';
import { useFiles } from './stores/files';
import { useTheme } from './stores/theme';

const app = createApp(AppShell).use(createPinia());
useTheme().install();
await useFiles().openAtStart();
app.mount('#app');
