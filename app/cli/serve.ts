import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import open from 'open';
import sirv from 'sirv';
import { CyclideError } from '../../engine/error';
import { builtApp } from '../build/built-app';
import { loadGraph } from './graph-file';
import { userPath } from './input-file';

const HOST = '127.0.0.1';
const USUAL_PORT = 4820;
const GRAPH_NAME = 'graph.json';

/** Serves the editor and the one file given, and nothing else, to this computer only. */
export async function serve(file: string | undefined, port: string | undefined, openBrowser: boolean): Promise<void> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
    throw new CyclideError(`--port takes a number from 0 to 65535, not "${port}".`);
  }
  if (file) loadGraph(file);
  const server = createServer(responder(await builtApp(), file && userPath(file)));
  try {
    await listen(server, Number(port ?? USUAL_PORT));
  } catch (error) {
    if (port !== undefined)
      throw new CyclideError(
        `Port ${port} cannot be used (${(error as NodeJS.ErrnoException).code}). Choose another with --port.`,
      );
    await listen(server, 0);
  }

  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/${file ? `?open=${GRAPH_NAME}` : ''}`;
  console.log(`Cyclide is at ${url}\nPress Ctrl+C to stop it.`);
  if (openBrowser) await open(url).catch(() => console.log('No browser opened, so open that address yourself.'));
}

function responder(appFolder: string, graphPath: string | undefined): RequestListener {
  const app = sirv(appFolder, { dev: true, etag: true });
  return (request, response) => {
    // Another site can point its own name at this address, and must not read the graph that way.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '')) {
      response.writeHead(403).end('Cyclide answers only at 127.0.0.1 and localhost.');
    } else if (graphPath && request.url?.split('?')[0] === `/${GRAPH_NAME}`) {
      readFile(graphPath).then(
        (bytes) =>
          response.writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' }).end(bytes),
        () => response.writeHead(404).end('The graph file is no longer there.'),
      );
    } else {
      app(request, response);
    }
  };
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once('error', reject).listen(port, HOST, resolve));
}
