import { expect } from '@playwright/test';
import { deflateRawSync } from 'node:zlib';
import { test } from './editor-page';
import { newTab, rewriteStored, smallGraph, storedTexts, titleOf } from './storage';

const LINKAGE = smallGraph('Linkage', {
  nodes: [
    { id: 'turn', type: 'input.number', inputs: { value: 40, min: 0, max: 360 } },
    { id: 'start', type: 'standard.sphere', inputs: { center: [1, 0], radius: 2.5 } },
    { id: 'crank', type: 'transform.rotate', inputs: { entity: { from: 'start' }, angle: { from: 'turn' } } },
    { id: 'rocker', type: 'standard.sphere', inputs: { center: [2, 2], radius: 2.5 } },
    { id: 'both', type: 'meet.intersect', inputs: { entities: [{ from: 'crank' }, { from: 'rocker' }] } },
    { id: 'points', type: 'measure.points', inputs: { entity: { from: 'both' } } },
    { id: 'joint', type: 'list.item', inputs: { list: [{ from: 'points' }] } },
    { id: 'path', type: 'curve.trace', inputs: { point: { from: 'joint' }, slider: { from: 'turn' } } },
  ],
});
const NOTICE = 'Item "joint" may now pick another point';

test('a file or a link of version 1 names the Item that may pick another point', async ({ editor, context }) => {
  await editor.openText(LINKAGE);
  await expect(editor.notice).toContainText(NOTICE);
  const linked = await newTab(context, `#graph=${deflateRawSync(LINKAGE).toString('base64url')}`);
  await expect(linked.notice).toContainText(NOTICE);
});

test('a draft of version 1 names it only the first time, even if it is not edited', async ({ editor, context }) => {
  const storedVersion = async () =>
    (await storedTexts(editor)).map((text) => JSON.parse(text)).find(({ title }) => title === 'Linkage')?.version;
  await editor.openText(LINKAGE);
  await expect.poll(storedVersion).toBe(2);
  await rewriteStored(editor, '"version": 2', '"version": 1');
  await editor.page.reload();
  await expect(editor.notice).toContainText(NOTICE);
  await expect.poll(storedVersion).toBe(2);
  const next = await newTab(context);
  await expect(titleOf(next)).toHaveValue('Linkage');
  await expect(next.node('joint')).toBeVisible();
  await expect(next.notice).toHaveCount(0);
});
