// @vitest-environment happy-dom
import { createPinia, setActivePinia } from 'pinia';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { effectScope, nextTick } from 'vue';
import { useAuthoring } from '../../../../app/features/classroom/authoring';
import { useSteps } from '../../../../app/features/classroom/use-steps';
import { usePresentation } from '../../../../app/state/presentation';
import { keepStepInHistory } from '../../../../app/state/step-history';
import { addressAt, stepInAddress } from '../../../../app/state/storage/address';
import { useViewports } from '../../../../app/state/viewports';
import { useWorkspace } from '../../../../app/state/workspace';
import { readGraphFile, writeGraphFile } from '../../../../engine/document/file';
import { withValue, withView } from '../../../../nodes/edits/node-edits';
import { rowsOf } from '../../../../nodes/edits/rows';
import { documentOf } from '../../../nodes/edits/documents';

const LESSONS = import.meta.glob('../../../../examples/lesson-*', { query: '?raw', import: 'default', eager: true });
const NODES = [
  { id: 'ball', type: 'standard.sphere', inputs: { radius: 2 }, view: { visible: true, color: '#0072b2' } },
  { id: 'cut', type: 'standard.plane', view: { visible: true, color: '#e69f00' } },
];

// Steps then change at once.
vi.stubGlobal('matchMedia', () => ({ matches: true }));
let scope;
afterEach(() => scope?.stop());

function opened(document = documentOf(NODES)) {
  setActivePinia(createPinia());
  const [workspace, viewports, presentation] = [useWorkspace(), useViewports(), usePresentation()];
  workspace.load(document, false);
  const change = (id, how) => workspace.open.update(id, how);
  const resize = (radius) => change('ball', (node) => withValue(node, { input: 'radius' }, radius));
  const authoring = useAuthoring();
  const capture = () => authoring.capture(authoring.steps.value.length);
  function present() {
    presentation.begin();
    return (scope = effectScope()).run(useSteps);
  }
  /** What `read` gives in each step, going backward, once the graph has been through a file. */
  async function inEachStep(read) {
    workspace.load(readGraphFile(writeGraphFile(workspace.open.toDocument())).document, false);
    const { go, count } = present();
    const found = [];
    for (let index = count.value - 1; index >= 0; index--) {
      go(index);
      await nextTick();
      found.unshift(read(index));
    }
    scope.stop();
    presentation.end();
    return found;
  }
  const radius = () => workspace.open.node('ball').inputs.radius;
  return { workspace, viewports, presentation, authoring, change, resize, radius, capture, present, inEachStep };
}

const ball = ({ workspace }) => workspace.open.node('ball');
const first = ({ viewports }) => viewports.all[0];

describe.each([
  ['a radius', (app) => app.resize(3), (app) => app.radius()],
  ['opacity', (app) => app.change('ball', (node) => withView(node, { opacity: 0.3 })), (app) => ball(app).view.opacity],
  [
    'colour',
    (app) => app.change('ball', (node) => withView(node, { color: '#009e73' })),
    (app) => ball(app).view.color,
  ],
  ['a bypass', (app) => app.change('ball', (node) => ({ ...node, bypassed: true })), (app) => ball(app).bypassed],
  ['the list of entities', (app) => app.viewports.hide(0, ['cut']), (app) => first(app).hidden],
  [
    'the component',
    (app) => app.viewports.change(0, { components: { of: 'cut', only: 2 } }),
    (app) => first(app).components,
  ],
  ['the number of viewports', (app) => app.viewports.add({}), (app) => app.viewports.all.length],
])('a change of %s after two steps', (_, edit, read) => {
  function changed() {
    const app = opened();
    const before = read(app);
    app.capture();
    app.capture();
    edit(app);
    expect(read(app)).not.toEqual(before);
    return { app, before, after: read(app), played: () => app.inEachStep(() => read(app)) };
  }

  it('leaves them alone, before and after a third is captured', async () => {
    const { app, before, after, played } = changed();
    expect(await played()).toEqual([before, before]);
    app.capture();
    expect(await played()).toEqual([before, before, after]);
    app.authoring.restore(0);
    expect(read(app)).toEqual(before);
  });

  it('is offered for all steps', async () => {
    const { app, after, played } = changed();
    expect(app.authoring.changesSince.value).toHaveLength(1);
    app.authoring.applyToAll(app.authoring.changesSince.value[0]);
    expect(app.authoring.changesSince.value).toEqual([]);
    expect(await played()).toEqual([after, after]);
  });
});

describe('a lesson of version 1', () => {
  const withRadii = (...radii) =>
    opened({ ...documentOf(NODES), lesson: { steps: radii.map((radius) => ({ fields: { ball: { radius } } })) } });

  it('follows the graph in what its steps share, and a capture does not take that back', async () => {
    const app = withRadii(2, 2);
    app.resize(3);
    expect(await app.inEachStep(app.radius)).toEqual([3, 3]);
    app.capture();
    expect(await app.inEachStep(app.radius)).toEqual([3, 3, 3]);
  });

  it('keeps a step as it was when another is deleted', async () => {
    const app = withRadii(5, 2);
    app.authoring.remove(1);
    expect(await app.inEachStep(app.radius)).toEqual([5]);
  });
});

it('keeps a step’s look out of the graph when its node is edited while presenting', () => {
  const app = opened({
    ...documentOf(NODES),
    lesson: { steps: [{ looks: { ball: { opacity: 0.2, bypassed: true } } }] },
  });
  app.present();
  app.resize(4);
  app.presentation.end();
  expect(ball(app)).toEqual({ ...NODES[0], inputs: { radius: 4 } });
});

it('refuses a look that a node could not have', () =>
  expect(() =>
    readGraphFile(writeGraphFile({ ...documentOf([]), lesson: { steps: [{ looks: { a: { opacity: 2 } } }] } })),
  ).toThrow('"lesson.steps.0.looks" must hold'));

it('Reset takes back values and the camera, and the editor can undo that', () => {
  const app = opened();
  const { reset } = app.present();
  app.resize(7);
  app.viewports.change(0, { camera: { reach: 9 } });
  reset();
  expect([app.radius(), first(app).camera]).toEqual([2, undefined]);
  app.presentation.end();
  expect(app.radius()).toBe(2);
  app.workspace.open.undo();
  expect(app.radius()).toBe(7);
});

it.each(Object.entries(LESSONS))('%s shows the same after every number in it has been dragged', async (_, text) => {
  const { document } = readGraphFile(text);
  const app = opened(document);
  function shown(index) {
    const { open } = app.workspace;
    const { visible, highlight } = document.lesson.steps[index];
    const rows = (id) => rowsOf(open.node(id), open.fileModel).map(({ value }) => value);
    return [...open.upstream([...visible, ...highlight])].sort().map(rows);
  }
  const before = await app.inEachStep(shown);
  const nudged = (value) => (Array.isArray(value) ? value.map(nudged) : value + 0.25);
  for (const node of document.nodes)
    for (const { field, slot, value, spec } of rowsOf(node, app.workspace.open.fileModel)) {
      const isRange = node.type === 'input.number' && slot.input !== 'value';
      if (/number|slider|vector|table/.test(field) && value !== undefined && !isRange && !spec.fixed)
        app.change(node.id, (own) => withValue(own, slot, nudged(value)));
    }
  expect(await app.inEachStep(shown)).toEqual(before);
});

describe('the address', () => {
  it.each([
    ['?example=a', 2, '?example=a&step=3'],
    ['?present#graph=x', 0, '?present&step=1#graph=x'],
    ['?example=a&present&step=3', undefined, '?example=a&edit'],
    ['?step=3', undefined, ''],
  ])('%s at step %s is %s', (before, step, after) => {
    history.replaceState(null, '', `/${before}`);
    history.replaceState(null, '', addressAt(step));
    expect([location.search + location.hash, stepInAddress()]).toEqual([after, step]);
  });

  it.each(['0', '-1', '1.5', 'two', ''])('names no step by "%s"', (step) => {
    history.replaceState(null, '', `/?step=${step}`);
    expect(stepInAddress()).toBeUndefined();
  });

  it('follows the presentation, and a step beyond the last is the last', async () => {
    history.replaceState(null, '', '/');
    const app = opened();
    keepStepInHistory();
    const { index } = app.present();
    app.presentation.index = 98;
    await nextTick();
    expect([location.search, index.value]).toEqual(['?step=99', 2]);
  });
});
