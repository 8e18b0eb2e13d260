/** In lower case and without accents, so that a search for "mobius" finds Möbius. */
export function searchForm(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
