import { counted } from '../../../engine/text/quoting';
import { useNodeRequests, type NodeAdder, type PagePlace } from '../../state/node-requests';
import { useNotices } from '../../state/notices';
import type { PointReaderAnswer } from './point-reader';

/** Adds the points of a file to the open graph, or says why it cannot. */
export async function addPointTable(file: File, adder: NodeAdder, place?: PagePlace): Promise<boolean> {
  const notices = useNotices();
  const reader = new Worker(new URL('./point-reader.ts', import.meta.url), { type: 'module' });
  const answer = await new Promise<PointReaderAnswer | undefined>((resolve) => {
    notices.show({
      tone: 'info',
      title: `Reading ${file.name}…`,
      lines: [],
      action: { label: 'Cancel', run: () => resolve(undefined) },
    });
    reader.onmessage = ({ data }) => resolve(data);
    reader.onerror = () => resolve({ refusal: ['The reader could not be loaded. Reload the page, and try again.'] });
    reader.postMessage(file);
  });
  reader.terminate();
  if (!answer || useNodeRequests().adder !== adder) return (notices.dismiss(), false);
  if (answer.refusal)
    return (
      notices.show({ tone: 'error', title: `Could not read points from ${file.name}`, lines: answer.refusal }),
      false
    );

  const { numbers, dimension, notes } = answer;
  const points = Array.from({ length: numbers.length / dimension }, (_, i) => [
    ...numbers.subarray(i * dimension, (i + 1) * dimension),
  ]);
  notices.show({
    tone: 'info',
    title: `Read ${counted(points.length, 'point')} from ${file.name}`,
    lines: notes,
    passing: true,
  });
  adder.add({ type: 'input.points', label: file.name.replace(/\.\w+$/, ''), inputs: { points } }, place);
  return true;
}
