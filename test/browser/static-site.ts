import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const FOLDER = '/courses/geometry/';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** A plain web host, which has the build in a sub-folder and sends no CORS headers. */
export class StaticSite {
  readonly files = new Map<string, Buffer | string>();
  /** Sent with every file. */
  readonly headers: Record<string, string> = {};
  private readonly server: Server;
  private port = 0;

  constructor(build: string) {
    for (const name of readdirSync(build, { recursive: true, encoding: 'utf8' }))
      if (extname(name)) this.files.set(name, readFileSync(join(build, name)));
    this.server = createServer(({ url = '' }, response) => {
      const name = url.startsWith(FOLDER) ? url.slice(FOLDER.length).split('?')[0] || 'index.html' : '';
      const headers = {
        'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream',
        'Cache-Control': 'no-store',
        ...this.headers,
      };
      response.writeHead(this.files.has(name) ? 200 : 404, headers).end(this.files.get(name));
    });
  }

  get url(): string {
    return `http://127.0.0.1:${this.port}${FOLDER}`;
  }

  async start(): Promise<void> {
    await new Promise<void>((resolve) => this.server.listen(0, '127.0.0.1', resolve));
    this.port = (this.server.address() as AddressInfo).port;
  }

  stop(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  /** Puts another build in this one's place: every script has a new name, and the old ones are gone. */
  update(): void {
    const renamed = (text: string): string => text.replace(/(-[\w-]{8})\.js\b/g, '$1.next.js');
    for (const [name, content] of [...this.files]) {
      if (!/\.js$|^index\.html$/.test(name)) continue;
      this.files.delete(name);
      this.files.set(renamed(name), renamed(String(content)).replace(/^const BUILD = \{"id":"/, '$&next'));
    }
  }
}
