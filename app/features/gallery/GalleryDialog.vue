<script setup lang="ts">
import { Search } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { useFiles } from '../../state/files';
import { allExamples, type Example } from '../../state/storage/examples';
import ModalDialog from '../../ui/ModalDialog.vue';
import ExampleCard from './ExampleCard.vue';
import { topicsOf } from './topics';

const emit = defineEmits<{ close: [] }>();
const files = useFiles();
const examples = shallowRef<readonly Example[]>([]);
const problem = shallowRef<string>();
const query = ref('');
const topics = computed(() => topicsOf(examples.value, query.value));
const shelves = useTemplateRef<HTMLElement>('shelves');

allExamples().then(
  (found) => (examples.value = found),
  (error: Error) => (problem.value = `The examples could not be loaded. ${error.message}`),
);

watch(query, () => shelves.value?.scrollTo(0, 0));

function showTopic(index: number): void {
  shelves.value?.children[index].scrollIntoView();
}

function choose(name: string): void {
  emit('close');
  void files.showExample(name);
}

function chooseFirstMatch(): void {
  if (query.value.trim() && topics.value.length) choose(topics.value[0].examples[0].name);
}
</script>

<template>
  <ModalDialog
    title="Examples"
    description="Each is an ordinary graph: open it, drag its sliders, rewire it."
    wide
    @close="emit('close')"
  >
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    <label class="search-box">
      <Search class="muted" />
      <input
        :value="query"
        role="searchbox"
        aria-label="Search the examples"
        placeholder="Search: inversion, QCGA, figure 8…"
        autocomplete="off"
        spellcheck="false"
        @input="query = ($event.target as HTMLInputElement).value"
        @keydown.enter.prevent="chooseFirstMatch"
      />
    </label>
    <div class="gallery">
      <nav aria-label="Topics">
        <button v-for="(topic, i) in topics" :key="topic.title" class="button" @click="showTopic(i)">
          {{ topic.title }} <span class="muted">{{ topic.examples.length }}</span>
        </button>
      </nav>
      <div ref="shelves" class="shelves">
        <section v-for="topic in topics" :key="topic.title">
          <h3>{{ topic.title }}</h3>
          <ul>
            <li v-for="example in topic.examples" :key="example.name">
              <ExampleCard :name="example.name" :document="example.document" @click="choose(example.name)" />
            </li>
          </ul>
        </section>
        <p v-if="examples.length && !topics.length" class="muted" role="status">No example matches “{{ query }}”.</p>
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.search-box {
  padding: var(--space-2) var(--space-3);
  border-width: 1px;
  border-radius: var(--radius);
  background: var(--field);
}

/* A fixed height, so that the search field stays put as the matches change. */
.gallery {
  display: flex;
  gap: var(--space-4);
  height: 720px;
  min-height: 0;
}

nav {
  display: flex;
  flex: 0 0 212px;
  flex-direction: column;
  overflow: auto;
}

nav .button {
  justify-content: space-between;
  outline-offset: -2px;
}

.shelves {
  flex: 1;
  overflow: auto;
  scroll-padding-bottom: var(--space-3);
  overflow-wrap: anywhere;
}

h3 {
  position: sticky;
  top: 0;
  z-index: 1;
  margin: 0;
  padding: var(--space-1) 0 var(--space-2);
  background: var(--surface-2);
  font-size: var(--text-md);
  font-weight: 600;
}

ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(216px, 1fr));
  gap: var(--space-3);
  padding-bottom: var(--space-5);
  list-style: none;
}

/* A card that takes the focus must clear the sticky heading. */
li > button {
  scroll-margin-top: 40px;
}

@media (width < 640px) {
  nav {
    display: none;
  }
}
</style>
