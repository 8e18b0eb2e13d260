import { watch } from 'vue';
import { useFiles } from '../../../state/files';
import { useNotices } from '../../../state/notices';
import { usePresentation } from '../../../state/presentation';

async function reload(): Promise<void> {
  if (await useFiles().mayReplace()) location.reload();
}

/** Offers to reload, but neither in front of an audience nor over another message. */
export function offerUpdate(): void {
  const [notices, presentation] = [useNotices(), usePresentation()];
  const isBusy = (): boolean => presentation.active || notices.current !== undefined;
  if (isBusy()) return void watch(isBusy, offerUpdate, { once: true });
  notices.show({
    tone: 'info',
    title: 'A new version of Cyclide is ready',
    lines: ['Reload when it suits you. Your graph is kept, but its undo history is not.'],
    action: { label: 'Reload', run: () => void reload() },
  });
}
