import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { iframeCode, linkTo, warningsAbout } from '../../../app/features/share/links';
import { graphInPage, pageFor } from '../../../engine/document/html-page';
import { emptyDocument } from '../../../engine/document/types';

const TEMPLATE = readFileSync('app/shell/player/index.html', 'utf8');
const MARKUP = `</title></script><!--<script>alert("$& $' $1")</script>`;

describe('an exported page', () => {
  const document = { ...emptyDocument(), title: MARKUP, description: MARKUP };
  const page = pageFor(TEMPLATE, document);

  it('gains no tag from its graph', () => {
    expect(page.match(/<[^\s>]*/g)).toEqual(TEMPLATE.match(/<[^\s>]*/g));
  });

  it('gives its graph back', () => {
    expect(JSON.parse(graphInPage(page)!)).toEqual(document);
    expect(graphInPage(TEMPLATE)).toBeUndefined();
  });

  it('is not made from another page', () => {
    expect(() => pageFor('<!doctype html><title>Sign in</title>', document)).toThrow('not Cyclide’s player');
  });
});

describe('links', () => {
  it('lead to the app’s folder, whatever the address holds now', () => {
    const here = 'https://example.org/maths/index.html?example=torus#graph=old';
    expect(linkTo(here, '#graph=new')).toBe('https://example.org/maths/#graph=new');
    expect(linkTo(here, '#graph=new', 'embed')).toBe('https://example.org/maths/?embed#graph=new');
  });

  it('keep a title inside its attribute', () => {
    expect(iframeCode('https://example.org/', '"><b>')).toMatch(
      /^<iframe title="&#34;&#62;&#60;b&#62;" [^<>]*><\/iframe>$/,
    );
  });

  it('warn when they are local or long', () => {
    expect(warningsAbout('https://localhost.example.org/#graph=abc')).toEqual([]);
    for (const host of ['127.0.0.1:4820', 'localhost', '[::1]'])
      expect(warningsAbout(`http://${host}/`)).toEqual([expect.stringContaining('this computer only')]);
    expect(warningsAbout(`https://example.org/#${'a'.repeat(9000)}`)).toEqual([expect.stringContaining('very long')]);
    expect(warningsAbout(`https://example.org/#${'a'.repeat(2e6)}`)).toEqual([expect.stringContaining('too long')]);
  });
});
