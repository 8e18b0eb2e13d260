<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import ModalDialog from '../../ui/ModalDialog.vue';
import './export.css';
import { PANELS } from './panels';

const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <ModalDialog title="Export" description="Make a file for another program." insistent @close="emit('close')">
    <TabsRoot class="export-tabs" :default-value="0">
      <TabsList class="export-kinds" aria-label="Kind of export">
        <TabsTrigger v-for="({ title }, i) in PANELS" :key="title" :value="i">{{ title }}</TabsTrigger>
      </TabsList>
      <TabsContent v-for="({ title, component }, i) in PANELS" :key="title" class="export-content" :value="i">
        <component :is="component" />
      </TabsContent>
    </TabsRoot>
  </ModalDialog>
</template>
