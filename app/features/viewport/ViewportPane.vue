<script setup lang="ts">
import { computed, defineAsyncComponent, shallowRef, useId, useTemplateRef, watch } from 'vue';
import type { CameraSettings, ViewportSettings } from '../../../engine/document/viewports';
import type { DraggableHandle } from '../../../nodes/edits/handles/draggable-handles';
import { nameOf } from '../../../nodes/edits/names';
import { offerCommands } from '../../state/commands';
import { useHandles } from '../../state/handles';
import { useNodeRequests } from '../../state/node-requests';
import { usePresentation } from '../../state/presentation';
import { useScene } from '../../state/scene';
import { namedItems, type SceneItem } from '../../state/scene-item';
import { useTheme } from '../../state/theme';
import { useViewports } from '../../state/viewports';
import { useWorkspace } from '../../state/workspace';
import IconButton from '../../ui/IconButton.vue';
import { reuseIfEqual } from '../../ui/reuse-if-equal';
import { actionsOf } from './actions';
import AxisCompass from './AxisCompass.vue';
import { useClickSelection } from './click-selection';
import ColorLegend from './ColorLegend.vue';
import { intersectionAt } from './component-items';
import ComponentsBar from './ComponentsBar.vue';
import EntityChoice from './EntityChoice.vue';
import HandleLayer from './handles/HandleLayer.vue';
import NameTags from './NameTags.vue';
import { nextViewport } from './next-viewport';
import PictureDescription from './PictureDescription.vue';
import PictureFrame from './PictureFrame.vue';
import { PlaneViewport } from './plane/plane-viewport';
import { pointOnFigureAt } from './point-on-figure';
import type { View } from './shared/camera';
import { plainAppearance, type Appearance, type DrawnView, type Viewer, type ViewerListener } from './shared/viewer';
import type { SharedCanvas } from './space/shared-canvas';
import { SpaceViewport } from './space/space-viewport';
import { useFollowingView } from './use-following-view';
import { useViewportItems } from './use-viewport-items';

const GraphicsTrouble = defineAsyncComponent(() => import('./GraphicsTrouble.vue'));

/** The `active` viewport is the one that commands work on. */
const { sharedCanvas, index, settings, active } = defineProps<{
  sharedCanvas: SharedCanvas;
  index: number;
  settings: ViewportSettings;
  active: boolean;
}>();
const workspace = useWorkspace();
const viewports = useViewports();
const scene = useScene();
const handles = useHandles();
const theme = useTheme();
const presentation = usePresentation();
const selection = useClickSelection();
const { hidden, items, components } = useViewportItems(() => settings);

const surface = useTemplateRef<HTMLElement>('surface');
const viewer = shallowRef<Viewer>();
const drawnView = shallowRef<DrawnView>();
/** The same object while the camera is still, so that a slider's frame does not place the handles twice. */
const view = computed<View | undefined>((before) =>
  JSON.stringify(before) === JSON.stringify(drawnView.value?.view) ? before : drawnView.value?.view,
);
const space = computed(() => (viewer.value instanceof SpaceViewport ? viewer.value : undefined));
const flat = computed(() => viewports.isFlat(settings));
const trouble = computed(() =>
  flat.value || sharedCanvas.graphics.value === 'ready' ? undefined : sharedCanvas.graphics.value,
);
const change = (changes: ViewportSettings): void => viewports.change(index, changes);

const appearance = computed<Appearance>((before) => {
  // An outline tells one figure from the others, so a lone figure needs none.
  const outlines = !presentation.active && items.value.some(({ id }) => id !== items.value[0].id);
  const next = {
    ...plainAppearance(settings, theme.current),
    selected: new Set(items.value.flatMap(({ id }) => (outlines && workspace.selected.has(id) ? id : []))),
    presenting: presentation.active,
  };
  const textOf = (look: Appearance): string => JSON.stringify({ ...look, selected: [...look.selected] });
  // Selecting a node that is not in the picture must not redraw it.
  return before && textOf(before) === textOf(next) ? before : next;
});

const { misfit, letGo } = useFollowingView({ viewer, items, drawnView, camera: () => settings.camera });

/** The camera that the viewer has, or has moved on from. */
let ownCamera: CameraSettings | undefined;
const listener: ViewerListener = {
  shown: (next) => (drawnView.value = next),
  grabbed: letGo,
  moved: (camera) => change({ camera: (ownCamera = { ...settings.camera, ...camera }) }),
  clicked: (x, y, event) => drawnView.value && selection.click(drawnView.value, x, y, event),
};
const takeCamera = (): void => viewer.value?.setCamera((ownCamera = settings.camera));

watch(
  surface,
  (element, _, onCleanup) => {
    if (!element) return;
    const made =
      element instanceof HTMLCanvasElement
        ? new PlaneViewport(element, appearance.value, listener)
        : new SpaceViewport(element, sharedCanvas, appearance.value, listener);
    [viewer.value, drawnView.value] = [made, undefined];
    made.setItems(items.value);
    takeCamera();
    onCleanup(() => made.dispose());
  },
  { flush: 'post' },
);
watch([viewer, () => index], ([made, place], _, onCleanup) => made && onCleanup(viewports.attach(place, made)));
watch(items, (next) => viewer.value?.setItems(next));
watch(appearance, (next) => viewer.value?.setAppearance(next));
watch(
  () => settings.camera,
  (camera) => camera !== ownCamera && takeCamera(),
);
// A flat picture is framed for its shape, which changes with the number of viewports.
watch(
  () => viewports.all.length,
  () => flat.value && takeCamera(),
);

const offers = computed(() => handles.offers.filter(({ shownAs }) => !hidden.value.includes(shownAs)));
const hasTexts = computed(() => items.value.some(({ texts }) => texts));
/** More legends would bury the picture. */
const MOST_LEGENDS = 3;
const scaled = computed<readonly SceneItem[]>((before) =>
  reuseIfEqual(before, items.value.filter(({ scale }) => scale).slice(0, MOST_LEGENDS)),
);
const hasOffers = computed(() => offers.value.length > 0);
const currentOffers = (): readonly DraggableHandle[] => offers.value;

/** The intersection whose components are shown here, or else the selected one. */
const intersection = computed(() => {
  const id = components.value?.of ?? (presentation.active ? undefined : workspace.inspected);
  const isHere = id !== undefined && items.value.some((item) => item.id === id);
  return isHere && intersectionAt(workspace.open, id) ? workspace.open.node(id) : undefined;
});
const toggleComponents = (): void =>
  change({ components: components.value ? undefined : { of: intersection.value!.id } });

const actions = computed(() =>
  actionsOf({
    settings,
    viewer: viewer.value,
    space: space.value,
    flat: flat.value,
    change,
    add: viewports.canAdd ? () => viewports.add(nextViewport()) : undefined,
    close: viewports.all.length > 1 ? () => viewports.close(index) : undefined,
    toggleComponents: intersection.value && toggleComponents,
  }),
);
offerCommands(() =>
  (active ? actions.value : []).map(({ title, keys, run }) => ({
    title,
    keys,
    section: 'Picture',
    within: '.picture',
    enabled: () => run !== undefined,
    run: () => run?.(),
  })),
);

const label = computed(
  () =>
    `${flat.value ? 2 : 3}D view of ${
      namedItems(items.value)
        .map(({ name }) => name)
        .join(', ') || 'nothing'
    }`,
);
const currentItems = (): readonly SceneItem[] => items.value;
const notices = computed<readonly string[]>((before) => reuseIfEqual(before, drawnView.value?.content.notices ?? []));
const descriptionId = useId();
const hint = computed(() => {
  if (trouble.value || presentation.active || items.value.length) return undefined;
  if (scene.visible.some((id) => hidden.value.includes(id))) return 'Every entity is hidden in this viewport.';
  return `Nothing to show yet. Add a ${flat.value ? 'curve' : 'surface'}, or turn on a node’s eye.`;
});

const requests = useNodeRequests();

function addPointAt({ offsetX, offsetY }: MouseEvent): void {
  const blueprint = drawnView.value && pointOnFigureAt(workspace.open, drawnView.value, offsetX, offsetY);
  if (blueprint) requests.adder?.add(blueprint);
}

/** The wheel zooms over a handle too. */
function passOn(event: WheelEvent): void {
  surface.value?.dispatchEvent(new WheelEvent(event.type, event));
}
</script>

<template>
  <PictureFrame
    :notices="notices"
    :hint="hint"
    :misfit="trouble ? undefined : misfit"
    :large="presentation.active"
    :aria-label="`Viewport ${index + 1}`"
    @fit="viewer?.fit()"
  >
    <component
      :is="flat ? 'canvas' : 'div'"
      ref="surface"
      class="surface"
      data-testid="viewport"
      tabindex="0"
      role="img"
      :aria-label="label"
      :aria-describedby="descriptionId"
      @dblclick="addPointAt"
    />
    <PictureDescription :id="descriptionId" :items="currentItems" :flat="flat" />
    <GraphicsTrouble v-if="trouble" :trouble="trouble" @restart="sharedCanvas.restart()" />
    <template v-else-if="view">
      <NameTags
        v-if="settings.labels || hasTexts"
        :shows-names="!!settings.labels"
        :drawn-view="drawnView!"
        :selected="workspace.selected"
        :presenting="presentation.active"
      />
      <HandleLayer
        v-if="hasOffers"
        :view="view"
        :offers="currentOffers"
        @pick="selection.pick"
        @wheel.prevent="passOn"
      />
      <AxisCompass v-if="space" :view="view" @look="space.lookAlong($event)" />
    </template>
    <template #tools>
      <EntityChoice v-if="!presentation.active" :hidden="hidden" @hide="viewports.hide(index, $event)" />
      <template v-for="{ title, keys, button, run } in actions" :key="title">
        <IconButton
          v-if="button && (run || button.stays) && (button.forAudience || !presentation.active)"
          :icon="button.icon"
          :label="button.label"
          :title="keys ? `${title} (${keys[0]})` : title"
          :aria-pressed="button.pressed"
          :disabled="!run"
          @click="run"
        />
      </template>
    </template>
    <template v-if="!trouble" #foot>
      <ColorLegend v-for="({ name, scale }, i) in scaled" :key="i" :name="name" :scale="scale!" />
      <ComponentsBar
        v-if="intersection"
        :name="nameOf(intersection)"
        :shown="components"
        @toggle="toggleComponents"
        @choose="change({ components: { ...settings.components!, only: $event } })"
      />
    </template>
  </PictureFrame>
</template>
