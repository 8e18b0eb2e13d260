<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import ModalDialog from '../../ui/ModalDialog.vue';
import './export.css';
import { PANELS } from './panels';

const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <ModalDialog title="Export" description="Make a file for another program." insistent @close="emit('close')">
    <TabsRoot class="export-tabs" :default-value="PANELS[0].title">
      <TabsList class="export-kinds" aria-label="Kind of export">
        <TabsTrigger v-for="{ title } in PANELS" :key="title" :value="title">{{ title }}</TabsTrigger>
      </TabsList>
      <TabsContent v-for="{ title, component } in PANELS" :key="title" class="export-content" :value="title">
        <component :is="component" />
      </TabsContent>
    </TabsRoot>
  </ModalDialog>
</template>
