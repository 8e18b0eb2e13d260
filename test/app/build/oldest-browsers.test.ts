import support from '@mdn/browser-compat-data' with { type: 'json' };
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { OLDEST_BROWSERS } from '../../../app/build/oldest-browsers';
import { lackedBy } from '../../support/browser-support';

const ROOT = join(import.meta.dirname, '../../..');
const FILES = ['app', 'nodes', 'engine']
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(ROOT, folder, String(file))),
  )
  .filter((file) => !/app.(cli|build)\b/.test(file));
const textOf = (file) => readFileSync(file, 'utf8');

/** Newer than the oldest browsers, and used only after a check or where doing nothing is harmless. */
const OPTIONAL = [
  'CanvasRenderingContext2D.imageSmoothingQuality',
  'CanvasRenderingContext2D.reset',
  'Clipboard.readText',
];
/** The video panel says so where there is no WebCodecs. */
const WEB_CODECS = /Video(Encoder|Frame)/;

/** Each member of the standard library and the DOM that the source uses, as "Owner.member", by the type checker. */
function usedMembers() {
  const scripts = new Map(
    FILES.filter((file) => file.endsWith('.vue')).map((file) => [
      `${file}.ts`,
      [...textOf(file).matchAll(/<script[^>]*>([^]*?)<\/script>/g)].map(([, script]) => script).join('\n'),
    ]),
  );
  const options = {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => scripts.get(join(file)) ?? ts.sys.readFile(file);
  const roots = [...FILES.filter((file) => file.endsWith('.ts')), ...scripts.keys()];
  const program = ts.createProgram(roots, options, host);
  const checker = program.getTypeChecker();
  const used = new Set<string>();
  const visit = (node) => {
    const isUse = ts.isPropertyAccessExpression(node) || (ts.isIdentifier(node) && !ts.isTypeNode(node.parent));
    for (const declaration of (isUse && checker.getSymbolAtLocation(node)?.declarations) || []) {
      if (!program.isSourceFileDefaultLibrary(declaration.getSourceFile())) continue;
      const holder = ts.isTypeLiteralNode(declaration.parent) ? declaration.parent.parent : declaration.parent;
      const owner = ts.isPropertyAccessExpression(node)
        ? checker.getTypeAtLocation(node.expression).getNonNullableType().symbol?.name
        : undefined;
      for (const name of [holder.name?.text ?? 'Window', owner ?? []].flat())
        used.add(`${name}.${declaration.name?.text}`);
    }
    ts.forEachChild(node, visit);
  };
  for (const root of roots) visit(program.getSourceFile(root));
  return [...used];
}

function entryFor(member) {
  const [owner, name] = member.split('.');
  const plain = owner
    .replace(/^Readonly|Constructor$|Object$(?<!^Object)/g, '')
    .replace(/^(Float|Uint|Int)\d+Array$/, 'TypedArray');
  const entries = support.api[plain] ?? support.javascript.builtins[plain];
  return (
    entries?.[name] ??
    entries?.[`${name}_static`] ??
    (owner === 'Window' ? (support.api[name] ?? support.javascript.builtins[name]) : undefined)
  );
}

it('uses no API that the oldest browsers lack, but for the optional ones', () => {
  const used = usedMembers();
  expect(used).toEqual(expect.arrayContaining(['Math.hypot', 'Window.ResizeObserver', 'HTMLCanvasElement.getContext']));
  expect(used.filter((member) => !WEB_CODECS.test(member) && lackedBy(entryFor(member)).length).sort()).toEqual(
    OPTIONAL,
  );
});

it('uses no CSS property, selector or function that they lack, but for the look of scroll bars', () => {
  const styles = FILES.flatMap((file) =>
    file.endsWith('.css') ? textOf(file) : file.endsWith('.vue') ? (textOf(file).split('<style')[1] ?? []) : [],
  ).join('\n');
  const lacked = (pattern, entries) =>
    [...new Set(styles.match(pattern))].filter((name) => lackedBy(entries[name]).length);
  const { properties, selectors, types } = support.css;
  expect([
    ...lacked(/(?<=^ +)[a-z][a-z-]+(?=: )/gm, properties),
    ...lacked(/(?<=:)[a-z][a-z-]+/g, selectors),
    ...lacked(/[a-z-]+(?=\()/g, { ...types, ...types.color }),
  ]).toEqual(['scrollbar-width', 'scrollbar-color']);
});

it('knows the faults that it is there to find', () => {
  expect(lackedBy(entryFor('CanvasRenderingContext2D.reset'))).toEqual(['safari']);
  expect(lackedBy(support.css.properties['field-sizing'])).toHaveLength(3);
});

it('has its versions stated in the README', () => {
  const { chrome, firefox, safari } = OLDEST_BROWSERS;
  expect(textOf(join(ROOT, 'README.md')).replace(/\s+/g, ' ')).toContain(
    `Chrome and Edge ${chrome}, Firefox ${firefox} and Safari ${safari}`,
  );
});
