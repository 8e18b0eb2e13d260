import { watch } from 'vue';
import { useNotices } from '../../../state/notices';

export function warnNotKept(): void {
  const notices = useNotices();
  if (notices.current) return void watch(() => notices.current, warnNotKept, { once: true });
  notices.show({
    tone: 'info',
    title: 'Cyclide will not work offline yet',
    lines: ['Some of its files could not be fetched or stored. It will try again at your next visit.'],
  });
}
