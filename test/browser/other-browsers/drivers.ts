import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import puppeteer from 'puppeteer-core';
import { miniBrowser } from './programs';

export interface Place {
  x: number;
  y: number;
}

/** What the journey needs of a browser. Playwright drives only its own builds of Firefox and WebKit. */
export interface Driver {
  goto(address: string): Promise<unknown>;
  run<Argument, Result>(script: (argument: Argument) => Result, argument?: Argument): Promise<Awaited<Result>>;
  /** Presses the left button at the first place, and lets go at the last. */
  drag(...places: Place[]): Promise<unknown>;
  /** A line end is the Enter key. */
  type(text: string): Promise<unknown>;
  pressWithControl(letter: string): Promise<unknown>;
  close(): Promise<unknown>;
}

/** With no names to look up, it cannot reach for updates, telemetry or block lists. */
const FIREFOX_SETTINGS = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'app.update.enabled': false,
  'toolkit.telemetry.enabled': false,
  'webgl.force-enabled': true,
};

export async function firefox(executablePath: string, env: NodeJS.ProcessEnv): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    env,
    timeout: 120_000,
    extraPrefsFirefox: FIREFOX_SETTINGS,
    defaultViewport: { width: 1366, height: 768 },
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const { mouse, keyboard } = page;
  return {
    goto: (address) => page.goto(address),
    run: (script, argument) => page.evaluate(script, argument),
    async drag(first, ...rest) {
      await mouse.move(first.x, first.y);
      await mouse.down();
      for (const { x, y } of rest) await mouse.move(x, y);
      await mouse.up();
    },
    type: (text) => keyboard.type(text),
    async pressWithControl(letter) {
      await keyboard.down('Control');
      await keyboard.press(letter);
      await keyboard.up('Control');
    },
    close: () => browser.close(),
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

const [ENTER, CONTROL] = ['\uE007', '\uE009'];

/** By plain WebDriver. */
export async function webkit(program: string, env: NodeJS.ProcessEnv): Promise<Driver> {
  const port = await freePort();
  const server = spawn(program, [`--port=${port}`], { env, stdio: 'ignore' });
  let base = `http://127.0.0.1:${port}`;
  async function send(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${path}: ${value.error} ${value.message}`);
    return value;
  }
  try {
    await expect(() => send('/status')).toPass({ timeout: 60_000 });
    const options = { binary: miniBrowser(), args: ['--automation', '--geometry=1400x860'] };
    const { sessionId } = await send('/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
    });
    base += `/session/${sessionId}`;
    await send('/timeouts', { script: 120_000 });
  } catch (error) {
    server.kill();
    throw error;
  }

  const act = (source: object, actions: object[]) => send('/actions', { actions: [{ ...source, actions }] });
  const keys = (actions: object[]) => act({ type: 'key', id: 'keyboard' }, actions);
  const tap = (value: string) => [
    { type: 'keyDown', value },
    { type: 'keyUp', value },
  ];
  const moveTo = ({ x, y }: Place) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
  return {
    goto: (url) => send('/url', { url }),
    run: (script, argument) =>
      send('/execute/sync', { script: `return (${script})(arguments[0])`, args: [argument ?? null] }),
    drag: (first, ...rest) =>
      act({ type: 'pointer', id: 'mouse' }, [
        moveTo(first),
        { type: 'pointerDown', button: 0 },
        ...rest.map(moveTo),
        { type: 'pointerUp', button: 0 },
      ]),
    type: (text) => keys([...text].flatMap((key) => tap(key === '\n' ? ENTER : key))),
    pressWithControl: (letter) =>
      keys([{ type: 'keyDown', value: CONTROL }, ...tap(letter), { type: 'keyUp', value: CONTROL }]),
    close: () => send('', undefined, 'DELETE').finally(() => server.kill()),
  };
}
