import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { aptInstall, onPath } from '../../../app/build/system-programs';

const isLinux = process.platform === 'linux';
const found = (...commands: string[]): string | undefined => commands.flatMap(onPath).find(existsSync);
const GRAPHICS = ['xvfb', 'xauth', 'libgl1-mesa-dri', 'libegl1', 'libgles2', 'libgl1', 'dbus-x11'];

const FINDERS = {
  Firefox: () =>
    found('firefox-esr', 'firefox') ??
    [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      `${process.env.PROGRAMFILES}/Mozilla Firefox/firefox.exe`,
    ].find(existsSync),
  WebKit: () => found('WebKitWebDriver'),
};
const PACKAGES = { Firefox: 'firefox-esr', WebKit: 'webkit2gtk-driver' };

export type BrowserName = keyof typeof FINDERS;

/** Its program, installed first where apt can do that. On Linux it needs a virtual display too. */
export function programFor(name: BrowserName): string | undefined {
  const ready = (): string | undefined => (!isLinux || found('Xvfb') ? FINDERS[name]() : undefined);
  if (!ready() && isLinux) aptInstall(PACKAGES[name], ...GRAPHICS);
  return ready();
}

/** The browser that WebKit's driver drives. Its folder is named for the processor and the version. */
export function miniBrowser(): string | undefined {
  const folders = ['/usr/lib', '/usr/libexec']
    .filter(existsSync)
    .flatMap((top) => [top, ...readdirSync(top).map((name) => `${top}/${name}`)]);
  return folders
    .flatMap((folder) =>
      ['webkit2gtk-4.1', 'webkitgtk-6.0', 'webkit2gtk-4.0'].map((version) => `${folder}/${version}/MiniBrowser`),
    )
    .find(existsSync);
}

/** Neither browser has WebGL2 on Linux without a display. */
export async function virtualDisplay(): Promise<{ env: NodeJS.ProcessEnv; server?: ChildProcess }> {
  if (!isLinux) return { env: process.env };
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1500x1000x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data');
  return {
    server,
    env: {
      ...process.env,
      DISPLAY: `:${String(number).trim()}`,
      LIBGL_ALWAYS_SOFTWARE: '1',
      GDK_BACKEND: 'x11',
      MOZ_ENABLE_WAYLAND: '0',
    },
  };
}
