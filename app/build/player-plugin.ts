import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { build, type Plugin, type PluginOption, type Rolldown } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { PLAYER_FILE } from './built-files.ts';
import { bundledNotices } from './licenses-plugin.ts';
import { BUILD_TARGET } from './oldest-browsers.ts';

const CHARSET = '<meta charset="utf-8" />';

/** Adds the player to the build, as one file. `plugins` makes those that the app's own code needs. */
export function playerTemplate(plugins: () => PluginOption[]): Plugin {
  let root: string;
  return {
    name: 'cyclide:player-template',
    configResolved: (config) => void (root = config.root),
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: PLAYER_FILE, source: await buildPlayer(root, plugins()) });
    },
    configureServer({ middlewares }) {
      middlewares.use(`/${PLAYER_FILE}`, (_, response, fail) => {
        buildPlayer(root, plugins()).then((html) => response.setHeader('Content-Type', 'text/html').end(html), fail);
      });
    },
  };
}

async function buildPlayer(root: string, plugins: PluginOption[]): Promise<string> {
  const notices = bundledNotices();
  const { output } = (await build({
    configFile: false,
    root,
    logLevel: 'error',
    plugins: [...plugins, notices.plugin, viteSingleFile()],
    resolve: { alias: [{ find: /\?worker$/, replacement: '?worker&inline' }] },
    build: {
      write: false,
      target: BUILD_TARGET,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: { input: join(root, 'shell', 'player', 'index.html') },
    },
  })) as Rolldown.RolldownOutput;
  const page = output.find((file) => file.type === 'asset');
  if (!page || output.length > 1)
    throw new Error(`The player must be one file, but is ${output.map(({ fileName }) => fileName).join(', ')}.`);
  // The minifier leaves NULs in strings. An HTML parser would replace them, and the script would fail its hash.
  const html = withPolicy(String(page.source).replaceAll('\0', '\\x00'));
  // The page travels alone, so it carries its own notices. They come last, since a reader looks for the graph at the start.
  return `${html}<!--\n${notices.text().replace(/--(?=!?>)/g, '-- ')}-->\n`;
}

/** Lets the page run its own script and no other, and reach no address. KaTeX and Vue set styles inline. */
function withPolicy(html: string): string {
  const script = /<script type="module"[^>]*>(.*?)<\/script>/s.exec(html);
  if (!script || !html.includes(CHARSET)) throw new Error('The player’s page lacks its script or its charset.');
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script[1]).digest('base64')}'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'font-src data:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return html.replace(CHARSET, `${CHARSET}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`);
}
