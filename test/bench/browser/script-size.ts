import { bytesOf, SCRIPT_BUDGET, scriptsOfFirstVisit } from '../../browser/first-visit';
import type { Report } from '../measure';
import { rounded } from './rounded';
import { visiting } from './site';

/** The gzipped script that a first visit loads, before its first picture and after. */
export async function scriptSize(): Promise<Report> {
  const scripts = await visiting(({ withPage }) => withPage(scriptsOfFirstVisit));
  const kilobytes = (bytes: number): number => rounded(bytes / 1000);
  return {
    rows: scripts
      .toSorted((a, b) => b.gzipped - a.gzipped)
      .map(({ name, gzipped, isEarly }) => ({
        script: name,
        'gzipped kB': kilobytes(gzipped),
        'first picture': isEarly ? 'before' : 'after',
      })),
    summary: [
      `Before the first picture: ${kilobytes(bytesOf(scripts.filter(({ isEarly }) => isEarly)))} kB, ` +
        `of ${kilobytes(SCRIPT_BUDGET)} kB allowed.`,
      `By the time the page is idle: ${kilobytes(bytesOf(scripts))} kB.`,
    ],
  };
}
