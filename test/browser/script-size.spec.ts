import { expect, test } from '@playwright/test';
import { bytesOf, SCRIPT_BUDGET, scriptsOfFirstVisit } from './first-visit';

test('a first visit draws its picture within the budget for script, and typesets afterwards', async ({ page }) => {
  const scripts = await scriptsOfFirstVisit(page);
  const early = scripts.filter(({ isEarly }) => isEarly);
  expect(early.map(({ name }) => name)).toContainEqual(expect.stringMatching(/^editor-/));
  expect(bytesOf(early)).toBeLessThan(SCRIPT_BUDGET);
  expect(scripts.find(({ name }) => name.startsWith('typesetter-'))).toMatchObject({ isEarly: false });
});
