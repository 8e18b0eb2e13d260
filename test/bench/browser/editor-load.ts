import type { Page } from '@playwright/test';
import { deepStrictEqual } from 'node:assert';
import { median, sized, type Comparison } from '../measure';
import { fileOf, sections } from './large-graph';
import { startEditor } from './probe';
import type * as rete from './rete/main';
import { PEER_PAGE, visiting } from './site';

declare const peer: typeof rete.peer;

const NODES = sized(2000, 100);
const RUNS = sized(3, 1);

type Shown = ReturnType<typeof peer.shownGraph>;

/** Read from the elements alone. A wire belongs to the nodes on whose edges it ends. */
function shownByUs(): Shown {
  const boxes = [...document.querySelectorAll<HTMLElement | SVGRectElement>('[data-host]')].map((host) => {
    const id = host.dataset.host!;
    if (host instanceof SVGRectElement) {
      const { x, y, width, height } = host.getBBox();
      return { id, x, y, width, height };
    }
    const { e: x, f: y } = new DOMMatrix(host.style.transform);
    return { id, x, y, width: host.offsetWidth, height: host.offsetHeight };
  });
  const nodeAt = ({ x, y }: DOMPoint): string | undefined =>
    boxes.find((box) => Math.abs(x - box.x - box.width / 2) < box.width / 2 + 1 && y > box.y && y < box.y + box.height)
      ?.id;
  const wires = [...document.querySelectorAll<SVGPathElement>('[data-testid=wire]')].map((path) =>
    [0, path.getTotalLength()].map((along) => nodeAt(path.getPointAtLength(along))).join(' '),
  );
  return { places: boxes.map(({ id, x, y }) => [id, x, y]), wires };
}

async function openInOurs(page: Page, file: string): Promise<[number, Shown]> {
  await startEditor(page);
  return [await page.evaluate((text) => probe.open(text), file), await page.evaluate(shownByUs)];
}

async function openInPeer(page: Page, file: string): Promise<[number, Shown]> {
  await page.goto(PEER_PAGE);
  return [await page.evaluate((text) => peer.openGraph(text), file), await page.evaluate(() => peer.shownGraph())];
}

const inOrder = ({ places, wires }: Shown): Shown => ({ places: places.toSorted(), wires: wires.toSorted() });

/** From handing over a file's text to the painted frame, with the view fitted to the graph. Each run has a new page. */
export async function editorLoad(): Promise<Comparison> {
  const [ours, peers]: number[][] = [[], []];
  await visiting(async ({ withPage }) => {
    for (let run = 0; run < RUNS; run++) {
      const file = fileOf(sections(NODES, run));
      const [ourTime, ourGraph] = await withPage((page) => openInOurs(page, file));
      const [peerTime, peerGraph] = await withPage((page) => openInPeer(page, file));
      deepStrictEqual(ourGraph.places.length, NODES);
      deepStrictEqual(inOrder(ourGraph), inOrder(peerGraph));
      ours.push(ourTime);
      peers.push(peerTime);
    }
  });
  return { name: 'editor-load', ours: median(ours), peer: median(peers), unit: 'ms' };
}
