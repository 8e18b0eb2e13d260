import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** Their classes have hundreds of methods, and call none by a name that they compute. */
const PACKAGES = /node_modules\/(three|ml-matrix)\//;
/** The language calls these without naming them. */
const IMPLICIT = ['constructor', 'toString', 'valueOf'];
const MENTION = /(?<=[.#'"])[A-Za-z_$][\w$]*/g;

interface Method {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

interface SyntaxNode {
  readonly type?: string;
  readonly kind?: string;
  readonly computed?: boolean;
  readonly key?: { readonly name?: string };
  readonly start: number;
  readonly end: number;
}

function methodsIn(node: unknown, found: Method[] = []): Method[] {
  if (typeof node !== 'object' || !node) return found;
  const { type, kind, computed, key, start, end } = node as SyntaxNode;
  if (type === 'MethodDefinition' && kind === 'method' && !computed && key?.name)
    found.push({ name: key.name, start, end });
  else for (const child of Object.values(node)) methodsIn(child, found);
  return found;
}

/** Another chunk may call a method too, so all of our own text counts. */
function ownMentions(): string[] {
  const app = join(import.meta.dirname, '..');
  const files = readdirSync(app, { recursive: true, encoding: 'utf8' }).filter((file) => /\.(ts|vue)$/.test(file));
  return files.flatMap((file) => readFileSync(join(app, file), 'utf8').match(MENTION) ?? []);
}

/** A bundler keeps all of a class. This drops each method of those packages whose name no code that is kept mentions. */
export const withoutUnusedMethods = (): Plugin => ({
  name: 'cyclide:unused-methods',
  apply: 'build',
  renderChunk(code, { modules }) {
    const spans = Object.entries(modules).flatMap(([id, module]) => {
      const start = PACKAGES.test(id) && module.code ? code.indexOf(module.code) : -1;
      return start < 0 ? [] : { start, end: start + module.code!.length };
    });
    if (!spans.length) return undefined;
    const methods = methodsIn(this.parse(code)).filter((method) =>
      spans.some(({ start, end }) => method.start >= start && method.end <= end),
    );
    const without = (dropped: readonly Method[]): string =>
      [...dropped, { start: code.length }].map(({ start }, i) => code.slice(dropped[i - 1]?.end ?? 0, start)).join('');
    const mentionsIn = (text: string): string[] => text.replace(/\/\*\*[^]*?\*\//g, '').match(MENTION) ?? [];

    const mentioned = new Set([...IMPLICIT, ...ownMentions(), ...mentionsIn(without(methods))]);
    for (const name of mentioned)
      for (const { start, end } of methods.filter((method) => method.name === name))
        for (const other of mentionsIn(code.slice(start, end))) mentioned.add(other);
    return without(methods.filter(({ name }) => !mentioned.has(name)));
  },
});
