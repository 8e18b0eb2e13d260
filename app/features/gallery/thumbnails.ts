// Never inlined, so that each is fetched only when its card comes into view.
const files = import.meta.glob<string>('./thumbnails/*.webp', { query: '?no-inline', import: 'default', eager: true });

/** The address of an example's thumbnail, if it has one. */
export const thumbnailOf = (name: string): string | undefined => files[`./thumbnails/${name}.webp`];
