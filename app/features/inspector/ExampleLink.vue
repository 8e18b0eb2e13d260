<script setup lang="ts">
import { LayoutGrid } from '@lucide/vue';
import { groupRunBy } from '../../../nodes/runtime/groups';
import { useFiles } from '../../state/files';
import { useNotices } from '../../state/notices';
import { allExamples } from '../../state/storage/examples';
import { useWorkspace } from '../../state/workspace';
import { exampleUsing } from './example-for';

const { type } = defineProps<{ type: string }>();
const [files, notices, workspace] = [useFiles(), useNotices(), useWorkspace()];

async function openExample(): Promise<void> {
  const use = exampleUsing(await allExamples().catch(() => []), type);
  if (!use) return notices.show({ tone: 'error', title: 'The examples could not be loaded', lines: [], passing: true });
  if (!(await files.openExample(use.example.name))) return;
  const { open } = workspace;
  const { group } = open.node(use.id)!;
  if (group !== undefined) open.enter(open.ids.filter((id) => groupRunBy(open.node(id)!) === group).slice(0, 1));
  workspace.select(use.id);
}
</script>

<template>
  <button class="button outlined" title="What is open now stays in Recent" @click="openExample">
    <LayoutGrid />Open an example that uses it
  </button>
</template>
