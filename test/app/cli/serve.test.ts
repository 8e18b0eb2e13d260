import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { describe, expect, it } from 'vitest';

const EXAMPLE = 'examples/torus-section.graph.json';
/** From the source, as `npm start` runs it. */
const COMMAND = ['--import', 'tsx', 'app/cli/main.ts'];
/** It builds dist/app, which would otherwise be left as a build for testing. */
const env = { ...process.env, NODE_ENV: 'production' };

describe('cyclide serve', () => {
  it('serves the editor and the given file on loopback, and nothing else', async () => {
    const server = spawn(process.execPath, [...COMMAND, EXAMPLE, '--port', '0', '--no-open'], { env });
    try {
      const url = await new Promise<URL>((resolve, reject) => {
        server.stdout.on('data', (data) => /http\S+/.test(data) && resolve(new URL(/http\S+/.exec(data)[0])));
        server.on('exit', () => reject(new Error(String(server.stderr.read()))));
      });
      const status = (path, headers = {}) =>
        new Promise((resolve) =>
          get({ host: url.hostname, port: url.port, path, headers }, (response) =>
            resolve(response.resume().statusCode),
          ),
        );
      expect(url.hostname).toBe('127.0.0.1');
      expect(await (await fetch(url)).text()).toContain('<title>Cyclide');
      expect(await (await fetch(new URL(url.searchParams.get('open'), url))).text()).toBe(
        readFileSync(EXAMPLE, 'utf8'),
      );
      expect([await status('/../../package.json'), await status('/graph.json', { host: 'elsewhere.example' })]).toEqual(
        [404, 403],
      );
    } finally {
      server.kill();
    }
  });
});
