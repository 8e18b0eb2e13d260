#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { CyclideError } from '../../engine/error';
import { printable } from './printable';

const USAGE = `Usage:
  cyclide [serve] [FILE] [--port N] [--no-open]   serve the editor on 127.0.0.1
  cyclide eval FILE [--node ID]... [--json]       evaluate all nodes, or those named
  cyclide export FILE [--node ID]... --out PATH   write the named nodes, or those that the graph shows
  cyclide formulas FILE --node ID [--json]        print a node as exact formulas in its sliders
  cyclide points FILE [--json]                    print the points of a table, a scan or a mesh
  cyclide --version

Export takes its format from the extension: .stl, .obj, .gltf, .glb, .svg, .tex, .csv, or .html for the whole graph.
  --quality coarse|normal|fine  how finely surfaces are meshed
  --radius R [--center X,Y,Z]   the ball that cuts what is unbounded, about the origin by default

With .py, .js, .c or .glsl, export writes one node as functions of its sliders. For those, and for formulas:
  --fix NAME                    takes a slider as the number that it now is; it may repeat
  --item N, --output NAME       one item of a list, from 1; another output of the node

Points reads standard input if FILE is -. It finds these from the table, unless they are given:
  --separator comma|semicolon|tab|space|bar
  --decimal point|comma
  --columns X,Y[,Z]             by name, or counted from 1

Exit status: 0; 1 if a node failed; 2 for a file or call that cannot be used.`;

const OPTIONS = {
  node: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  out: { type: 'string' },
  output: { type: 'string' },
  item: { type: 'string' },
  fix: { type: 'string', multiple: true },
  quality: { type: 'string' },
  radius: { type: 'string' },
  center: { type: 'string' },
  separator: { type: 'string' },
  decimal: { type: 'string' },
  columns: { type: 'string' },
  port: { type: 'string' },
  'no-open': { type: 'boolean' },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
} as const;

const COMMAND_OPTIONS: Record<string, readonly string[]> = {
  serve: ['port', 'no-open'],
  eval: ['node', 'json'],
  export: ['node', 'out', 'quality', 'radius', 'center', 'output', 'item', 'fix'],
  formulas: ['node', 'json', 'output', 'item', 'fix'],
  points: ['json', 'separator', 'decimal', 'columns'],
};

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (values.version) {
    console.log(JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version);
    return 0;
  }
  const [command, file, ...extra] = Object.hasOwn(COMMAND_OPTIONS, positionals[0])
    ? positionals
    : ['serve', ...positionals];
  const misplaced = Object.keys(values).find((option) => !COMMAND_OPTIONS[command].includes(option));
  if (misplaced) throw new CyclideError(`${command} has no option --${misplaced}.\n\n${USAGE}`);
  if (extra.length)
    throw new CyclideError(`"${[file, ...extra].join(' ')}" is neither a command nor one file.\n\n${USAGE}`);

  if (file === '-' && ['serve', 'export'].includes(command))
    throw new CyclideError(`${command} needs a file, and cannot read standard input.`);

  if (command === 'serve') {
    await (await import('./serve')).serve(file, values.port, !values['no-open']);
    return 0;
  }
  if (!file) throw new CyclideError(`${command} needs a ${command === 'points' ? 'table' : 'graph'} file.\n\n${USAGE}`);
  if (command === 'points') {
    (await import('./points')).printPoints(file, values);
    return 0;
  }
  if (command === 'formulas') return (await import('./formulas')).printFormulas(file, values);
  if (command === 'export') {
    if (!values.out) throw new CyclideError(`export needs --out PATH.\n\n${USAGE}`);
    return (await import('./export')).exportGraph(file, { ...values, out: values.out });
  }
  return (await import('./evaluate')).evaluate(file, values.node, values.json ?? false);
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  const isMisuse =
    error instanceof TypeError && String((error as NodeJS.ErrnoException).code).startsWith('ERR_PARSE_ARGS');
  if (!isMisuse && !(error instanceof CyclideError)) throw error;
  console.error(`cyclide: ${printable((error as Error).message)}${isMisuse ? `\n\n${USAGE}` : ''}`);
  process.exitCode = 2;
}
