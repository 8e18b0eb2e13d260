import { h, shallowRef, type Component, type FunctionalComponent } from 'vue';

const FIRST_SIGNS = ['pointermove', 'pointerdown', 'keydown'];

/**
 * A popup that is no part of the first page's script. It is fetched as soon as someone touches the page, so that it
 * opens without a wait.
 */
export function onDemand<Popup extends Component>(load: () => Promise<{ default: Popup }>): Popup {
  const loaded = shallowRef<Component>();
  const fetch = async (): Promise<unknown> => (loaded.value ??= (await load()).default);
  // A failure matters only once the popup is asked for, and shows then.
  for (const type of FIRST_SIGNS) addEventListener(type, () => fetch().catch(() => {}), { once: true, capture: true });

  const placeholder: FunctionalComponent = (attributes, { slots }) => {
    if (loaded.value) return h(loaded.value, attributes, slots);
    void fetch();
    return null;
  };
  placeholder.inheritAttrs = false;
  return placeholder as Popup;
}
