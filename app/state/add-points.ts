import { counted } from '../../engine/text/quoting';
import { useNodeRequests, type NodeAdder, type PagePlace } from './node-requests';
import { useNotices } from './notices';
import { readInWorker } from './storage/read-in-worker';

const ADVICE = 'To say how it should be read, add a Point table node and choose Edit table.';

/** Adds the points of a file, or of pasted text, to the open graph, or says why it cannot. */
export async function addPointTable(source: File | string, adder: NodeAdder, place?: PagePlace): Promise<boolean> {
  const notices = useNotices();
  const isPasted = typeof source === 'string';
  const name = isPasted ? 'the pasted table' : source.name;
  const reading = new AbortController();
  const action = { label: 'Cancel', run: () => reading.abort() };
  notices.show({ tone: 'info', title: `Reading ${name}…`, lines: [], action });
  const outcome = await (isPasted
    ? readInWorker('table', { text: source }, reading.signal)
    : readInWorker('file', source, reading.signal));
  notices.dismiss();
  if (!outcome || useNodeRequests().adder !== adder) return false;
  if (!outcome.reading) {
    const preface = isPasted ? 'It is no equation, and could not be read as a table of points. ' : '';
    notices.show({
      tone: 'error',
      title: isPasted ? 'Could not paste' : `Could not read points from ${name}`,
      lines: [preface + outcome.problem, ...(outcome.ways ? [ADVICE] : [])],
      passing: isPasted,
    });
    return false;
  }

  const { points, notes } = outcome.reading;
  if (notes.length || !isPasted)
    notices.show({
      tone: 'info',
      title: `Read ${counted(points.length, 'point')} from ${name}`,
      lines: notes,
      passing: true,
    });
  adder.add(
    { type: 'input.points', label: isPasted ? undefined : name.replace(/\.\w+$/, ''), inputs: { points } },
    place,
  );
  return true;
}
