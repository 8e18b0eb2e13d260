import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly main?: string;
  readonly homepage?: string;
  readonly repository?: string | { readonly url: string };
}

/** KaTeX's licence file covers only its code. Its fonts carry this notice inside them. */
const KATEX_FONTS = `The KaTeX fonts:

Copyright (c) 2009-2010, Design Science, Inc. (www.mathjax.org)
Copyright (c) 2014-2018 Khan Academy (www.khanacademy.org),
with Reserved Font Names KaTeX_AMS, KaTeX_Caligraphic, KaTeX_Fraktur, KaTeX_Main, KaTeX_Math, KaTeX_SansSerif,
KaTeX_Script, KaTeX_Size1, KaTeX_Size2, KaTeX_Size3, KaTeX_Size4 and KaTeX_Typewriter.

This Font Software is licensed under the SIL Open Font License, Version 1.1.`;

const textIn = (...path: string[]): string =>
  readFileSync(join(...path), 'utf8')
    .replaceAll('\r', '')
    .trim();
const standardText = (license: string): string => textIn(import.meta.dirname, 'licenses', `${license}.txt`);

function sourceOf({ repository, homepage }: Manifest): string | undefined {
  const address = typeof repository === 'string' ? repository : (repository?.url ?? homepage);
  return address
    ?.replace(/^(github:)?(?=[\w-]+\/)/, 'https://github.com/')
    .replace(/^git@([^:]+):/, 'https://$1/')
    .replace(/^git(\+\w+)?:\/\/(git@)?/, 'https://')
    .replace(/\.git$/, '');
}

function termsOf(folder: string, { name, license, main }: Manifest): string[] {
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => textIn(folder, file));
  if (name === 'katex') return [...texts, KATEX_FONTS, standardText('OFL-1.1')];
  // This licence asks for a copy of itself, where a package may have only a pointer to it.
  if (license === 'Apache-2.0' && !texts.some((text) => text.includes('TERMS AND CONDITIONS')))
    return [...texts, standardText(license)];
  if (texts.length) return texts;
  // Rete's packages have no licence file, and name their holder at the head of their code.
  const holder = license === 'MIT' && main && /\(c\) .+/i.exec(textIn(folder, main).slice(0, 500));
  if (!holder) throw new Error(`${name} is bundled, but has no notice of its licence.`);
  return [`Copyright ${holder[0]}`, standardText('MIT')];
}

/** The entry of the package in this folder, in Markdown: its name, the address of its source, and its licence. */
export function noticeOf(folder: string): string {
  const manifest: Manifest = JSON.parse(textIn(folder, 'package.json'));
  const { name, version, license } = manifest;
  const source = sourceOf(manifest);
  // Indented, so that a licence's own headings are none of the list's.
  const terms = termsOf(folder, manifest).map((text) => text.replace(/^(?=.)/gm, '    '));
  return [`## ${name} - ${version} (${license})`, ...(source ? [`Source code: ${source}`] : []), ...terms].join('\n\n');
}
