import { CyclideError } from '../../../engine/error';
import { readPointFile } from '../../../engine/text/clouds/point-file';
import { checkFileSize } from '../../../engine/text/file-size';
import { counted } from '../../../engine/text/quoting';
import { AmbiguousTable } from '../../../engine/text/table/options';
import type { NodeAdder, PagePlace } from '../../state/node-requests';
import { useNotices } from '../../state/notices';

/** Adds the points of a file to the open graph, or says why it cannot. */
export async function addPointTable(file: File, adder: NodeAdder, place?: PagePlace): Promise<boolean> {
  const notices = useNotices();
  try {
    checkFileSize(file.size);
    const { points, notes } = readPointFile(new Uint8Array(await file.arrayBuffer()), file.name);
    notices.show({
      tone: 'info',
      title: `Read ${counted(points.length, 'point')} from ${file.name}`,
      lines: notes,
      passing: true,
    });
    adder.add({ type: 'input.points', label: file.name.replace(/\.\w+$/, ''), inputs: { points } }, place);
    return true;
  } catch (error) {
    const reason = error instanceof CyclideError ? error.message : 'The file could not be read.';
    const advice =
      error instanceof AmbiguousTable
        ? ['To say how it should be read, add a Point table node and choose Edit table.']
        : [];
    notices.show({ tone: 'error', title: `Could not read points from ${file.name}`, lines: [reason, ...advice] });
    return false;
  }
}
