import fc from 'fast-check';
import katex from 'katex';
import { expect, it } from 'vitest';
import { readMarkdown } from '../../../../app/ui/text/markdown';
import { forAll } from '../../../support/random';

const inline = (source) => readMarkdown(source)[0].children;
const elements = (parts) => parts.flatMap((part) => (part.tag ? [part, ...elements(part.children)] : []));

it('tells TeX from emphasis and from money', () => {
  expect(inline('**a** $x_1 * y_2 * z$')).toEqual([
    { tag: 'strong', children: ['a'] },
    ' ',
    { tex: 'x_1 * y_2 * z', display: false },
  ]);
  expect(inline('$$\\frac12$$')).toEqual([{ tex: '\\frac12', display: true }]);
  expect(inline('$5 and $6').join('')).toBe('$5 and $6');
});

it.each(['<img src=x onerror=alert(1)>', '[a](javascript:alert(1))', '![a](https://example.org/a.png)', 'a < b & c'])(
  'leaves %s as text',
  (source) => {
    const parts = readMarkdown(source);
    expect(parts.flatMap((part) => part.children ?? part).join('')).toBe(source);
  },
);

it('makes only harmless elements of any text', () => {
  const pieces = [
    '<script>',
    '[',
    '](',
    ')',
    '!',
    'data:',
    'https://a.b',
    '$',
    '*',
    '> ',
    '- ',
    '\n',
    '`',
    '|',
    '# ',
    'a',
    '>'.repeat(3000),
  ];
  forAll(
    { source: fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }) },
    ({ source }) => {
      for (const { tag, attributes } of elements(readMarkdown(source.join('')))) {
        expect(tag).toMatch(/^(p|h[3-6]|strong|em|del|blockquote|br|hr|pre|code|[uo]l|li|table|t[rhd]|a)$/);
        expect(attributes?.href ?? 'https://').toMatch(/^(https?:\/\/|mailto:)/);
      }
    },
    500,
  );
});

it('keeps a star in a formula from closing the emphasis round it', () => {
  expect(inline('*see $a*b$ here*')).toEqual([
    { tag: 'em', children: ['see ', { tex: 'a*b', display: false }, ' here'] },
  ]);
});

it.each([
  ['$$\na\n+ b\n$$', 'a + b'],
  ['So $$a\n- b\n=\nc$$', 'a - b = c'],
  ['$$a % first\n> b$$', 'a > b'],
  ['> $$a\n> + b$$', 'a + b'],
  ['- `$$` then $$a\n  + b$$', 'a + b'],
])('keeps the display in %j whole', (source, tex) => {
  const formulas = elements(readMarkdown(source)).flatMap(({ children }) => children.filter((part) => part.display));
  expect(formulas.map((formula) => formula.tex.replace(/ +/g, ' ').trim())).toEqual([tex]);
});

it('leaves the lines of code alone', () => {
  expect(readMarkdown('```\n$$a\n+ b$$\n```')).toEqual([{ tag: 'pre', children: ['$$a\n+ b$$'] }]);
});

it.each([
  ['So \\( a_1 * b \\)2', 'a_1 * b', false],
  ['*see \\(f(a*b)\\) here*', 'f(a*b)', false],
  ['So\n\\[\na\n+ [b]\n\\]', 'a + [b]', true],
  [
    '\\begin{align}\na &= b \\\\[2pt]\n- c &= d \\label{x}\n\\end{align}',
    '\\begin{aligned} a &= b \\\\[2pt] - c &= d \\end{aligned}',
    true,
  ],
  ['$$\\begin{align*}a &= b\\end{align*}$$', '\\begin{aligned}a &= b\\end{aligned}', true],
  ['\\[\\begin{alignat}{1}a &= b\\end{alignat}\\]', '\\begin{alignedat}{1}a &= b\\end{alignedat}', true],
  ['\\begin{equation}a\\tag{1}\\end{equation}', '\\begin{gathered}a\\qquad\\text{(1)}\\end{gathered}', true],
])('reads the LaTeX in %j', (source, tex, display) => {
  const formulas = elements(readMarkdown(source)).flatMap(({ children }) => children.filter((part) => part.tex));
  expect(formulas.map((formula) => [formula.tex.replace(/ +/g, ' ').trim(), formula.display])).toEqual([
    [tex, display],
  ]);
  expect(() => katex.renderToString(formulas[0].tex)).not.toThrow();
});

it.each(['`\\(a\\)`', '\\\\(a\\\\)', 'a \\( b', '\\begin{align} a'])('finds no formula in %j', (source) =>
  expect(JSON.stringify(readMarkdown(source))).not.toMatch(/"tex"|\$/),
);
