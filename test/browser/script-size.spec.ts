import { expect, test } from '@playwright/test';
import { bytesOf, SCRIPT_BUDGET, scriptsOfFirstVisit } from './first-visit';

test('all the script of a first visit is within the budget, and KaTeX comes after the picture', async ({ page }) => {
  const scripts = await scriptsOfFirstVisit(page);
  const early = scripts.filter(({ isEarly }) => isEarly);
  expect(early.map(({ name }) => name)).toContainEqual(expect.stringMatching(/^editor-/));
  expect(bytesOf(scripts)).toBeLessThan(SCRIPT_BUDGET);
  expect(scripts.find(({ name }) => name.startsWith('typesetter-'))).toMatchObject({ isEarly: false });
});
