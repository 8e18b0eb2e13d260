import { graphInBytes, MAX_READ_BYTES } from '../../../engine/document/graph-in-file';
import { joinedBytes } from '../../../engine/document/png';
import { CyclideError } from '../../../engine/error';

export async function readServed(name: string): Promise<string | Uint8Array> {
  const response = await fetch(name).catch(() => undefined);
  if (!response) throw new CyclideError('The server does not answer. Start it again with cyclide serve FILE.');
  if (!response.ok) throw new CyclideError(`The server has no such file (status ${response.status}).`);
  return graphInBytes(await startOf(response));
}

/** The file may have grown since the server checked it. */
async function startOf({ body }: Response): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  const reader = body?.getReader();
  for (let size = 0; reader && size < MAX_READ_BYTES;) {
    const { value } = await reader.read();
    if (!value) break;
    parts.push(value);
    size += value.length;
  }
  await reader?.cancel();
  return joinedBytes(parts);
}
