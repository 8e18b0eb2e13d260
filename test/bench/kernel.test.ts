import { expect, it } from 'vitest';
import { AGREEMENT, disagreement, ROWS } from './kernel';

it.each(Object.keys(ROWS))('%s gives what ganja.js gives', (name) =>
  expect(disagreement(ROWS[name](), 3)).toBeLessThan(AGREEMENT),
);
