import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { EXAMPLE_NAMES } from './example-files';

const FOLDER = new URL('../../app/features/gallery/thumbnails/', import.meta.url);
const drawn = readdirSync(FOLDER).map((file) => file.replace(/\.webp$/, ''));

describe('the thumbnails', () => {
  it('are there for every example', () => {
    const missing = EXAMPLE_NAMES.filter((name) => !drawn.includes(name));
    expect(missing, 'Draw these with `npm run thumbnails`').toEqual([]);
  });

  it('are of no example that has gone', () => {
    expect(drawn.filter((name) => !EXAMPLE_NAMES.includes(name))).toEqual([]);
  });

  it.each(drawn)('%s is a small, transparent WebP that is not blank', (name) => {
    const file = readFileSync(new URL(`${name}.webp`, FOLDER));
    expect(file.toString('latin1', 8, 16)).toBe('WEBPVP8X');
    expect(file.includes('ALPH')).toBe(true);
    expect(file.length).toBeGreaterThan(1200);
    expect(file.length).toBeLessThan(40_000);
  });
});
