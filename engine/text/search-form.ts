/** In lower case, without accents and in half width, so that "mobius" finds Möbius, and "ｔｏｒｕｓ" a torus. */
export function searchForm(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}
