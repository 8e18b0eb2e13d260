import { createPinia, setActivePinia } from 'pinia';
import { expect, it } from 'vitest';
import { warnOfLesson } from '../../../app/state/lesson-warning';
import { useNotices } from '../../../app/state/notices';
import { useWorkspace } from '../../../app/state/workspace';
import { emptyDocument } from '../../../engine/document/types';

const nodes = ['varied', 'shared', 'hidden', 'faded'].map((id) => ({ id, label: id, type: 'input.number' }));
const steps = [
  { values: { varied: 1, shared: 2 }, viewports: [{}] },
  { values: { varied: 3, shared: 2 }, viewports: [{ hidden: ['hidden'] }], looks: { faded: { opacity: 0.2 } } },
];

it.each([
  ['removal', ['varied', 'hidden', 'faded']],
  ['grouping', ['hidden']],
])('a %s names the nodes in which the steps then no longer differ', (edit, named) => {
  setActivePinia(createPinia());
  const [workspace, notices] = [useWorkspace(), useNotices()];
  workspace.load({ ...emptyDocument(), nodes, lesson: { steps } }, false);
  const warns = ({ id }) => {
    notices.dismiss();
    warnOfLesson(workspace.open, [id], edit);
    return notices.current?.lines[0].includes(id);
  };
  expect(nodes.filter(warns).map(({ id }) => id)).toEqual(named);
});
