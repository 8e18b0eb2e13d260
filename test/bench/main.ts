import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';

/** Each is loaded only when it is run. */
const from =
  (load, name) =>
  async (...args) =>
    (await load())[name](...args);
const kernel = (name) => () => from(() => import('./kernel'), 'kernelRow')(name);

/** With the least ratio of the peer's time to ours that each should reach. */
const COMPARISONS = {
  'dcga-sandwich': { target: 100, run: kernel('dcga-sandwich') },
  'tcga-inversion': { target: 30, run: kernel('tcga-inversion') },
  'qcga-nine-points': { target: 80, run: kernel('qcga-nine-points') },
  'dcga-point': { target: 1, run: kernel('dcga-point') },
  'dcga-wedge': { target: 5, run: kernel('dcga-wedge') },
  'dcga-dual': { target: 3, run: kernel('dcga-dual') },
  'cga-list': { target: 5, run: from(() => import('./list-motor'), 'listMotor') },
  'fit-sphere': { target: 10, run: from(() => import('./fitting'), 'sphereFit') },
  'fit-torus': { target: 10, run: from(() => import('./fitting'), 'torusFit') },
  'exact-formulas': { target: 20, run: from(() => import('./exact'), 'invertedTorus') },
  'exported-code': { target: 300, run: from(() => import('./exact'), 'exportedMotor') },
  'graph-edit': { target: 30, run: from(() => import('./graph-edit'), 'graphEdit') },
  'editor-load': { target: 6, run: from(() => import('./browser/editor-load'), 'editorLoad') },
};

const REPORTS = {
  sliders: from(() => import('./sliders'), 'sliders'),
  holds: from(() => import('./holds'), 'holds'),
  'fit-growth': from(() => import('./fitting'), 'fitGrowth'),
  scaling: from(() => import('./scaling'), 'scaling'),
  'script-size': from(() => import('./browser/script-size'), 'scriptSize'),
  frames: from(() => import('./browser/frames'), 'frames'),
  'edit-cost': from(() => import('./browser/edit-cost'), 'editCost'),
  'load-growth': from(() => import('./browser/load-growth'), 'loadGrowth'),
  memory: from(() => import('./browser/memory'), 'memory'),
};

const USAGE = `Usage: npm run bench -- [--json] [--tiny] [NAME]...
  With a peer:    ${Object.keys(COMPARISONS).join(', ')}
  Without (text): ${Object.keys(REPORTS).join(', ')}`;

const BUNDLE = process.argv[1];
const { values, positionals } = parseArgs({
  options: { json: { type: 'boolean' }, tiny: { type: 'boolean' } },
  strict: false,
});
const offered = Object.keys({ ...COMPARISONS, ...(values.json ? {} : REPORTS) });
if (
  positionals.some((name) => !offered.includes(name)) ||
  Object.keys(values).some((option) => !['json', 'tiny'].includes(option))
) {
  console.error(USAGE);
  process.exit(2);
}
const chosen = (all) =>
  Object.entries(all).filter(([name]) => (positionals.length ? positionals : offered).includes(name));
const inOwnProcess = (...args) =>
  execFileSync(process.execPath, [...process.execArgv, BUNDLE, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 2],
  });
const rounded = (value) => Number(value.toPrecision(3));

/**
 * A row's two sides share a process, and no two rows do. After running one algebra, the compiler makes slower code for
 * the next, and the peer suffers more from that than we do.
 */
async function rowOf(name) {
  if (positionals.length === 1 || values.tiny) {
    const { ours, kernel, peer, unit } = await COMPARISONS[name].run();
    return { name, ours, kernel, peer, unit, ratio: peer / ours };
  }
  console.error(`Timing ${name}…`);
  return JSON.parse(inOwnProcess('--json', name))[0];
}

const rows = [];
for (const [name] of chosen(COMPARISONS)) rows.push(await rowOf(name));
if (values.json) console.log(JSON.stringify(rows));
else if (rows.length) {
  const shown = ({ name, ours, kernel, peer, unit, ratio }) => [
    name,
    {
      ours: rounded(ours),
      ...(kernel && { kernel: rounded(kernel) }),
      peer: rounded(peer),
      unit,
      ratio: rounded(ratio),
      target: COMPARISONS[name].target,
    },
  ];
  console.table(Object.fromEntries(rows.map(shown)));
}

for (const [name, run] of chosen(REPORTS)) {
  console.log(`\n${name}`);
  const { rows, summary } = await run();
  console.table(rows);
  console.log(summary.join('\n'));
}
