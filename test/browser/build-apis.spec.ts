import support from '@mdn/browser-compat-data' with { type: 'json' };
import { expect, test } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lackedBy } from '../support/browser-support';

const CALLED_AFTER_A_CHECK = ['captureStackTrace', 'transferToFixedLength'];
const OF_OTHER_CLASSES = [
  'dispose',
  'drop',
  'escape',
  'grow',
  'intersection',
  'resize',
  'take',
  'toArray',
  'union',
  'use',
];

// The libraries have no types in the build, so a method counts if only newer browsers have any of its name.
test('the build, libraries included, calls no built-in method that the oldest browsers lack', ({ baseURL }, {
  project,
}) => {
  const folder = join(project.outputDir, '../app/assets');
  const scripts = readdirSync(folder).flatMap((file) =>
    file.endsWith('.js') ? readFileSync(join(folder, file), 'utf8') : [],
  );
  const called = new Set(scripts.join('').match(/(?<=\.)\w+(?=\()/g));
  const { builtins } = support.javascript;
  const members = (owners) => Object.values(owners).flatMap((owner) => Object.entries(owner));
  const old = new Set(
    members({ ...builtins, ...support.api }).flatMap(([name, entry]) => (lackedBy(entry).length ? [] : name)),
  );
  const late = new Set(members(builtins).flatMap(([name]) => (old.has(name) ? [] : name)));
  expect(late).toContain('groupBy');
  expect([...late].filter((name) => called.has(name)).sort(), baseURL).toEqual(
    [...CALLED_AFTER_A_CHECK, ...OF_OTHER_CLASSES].sort(),
  );
});
