/** In pixels: about one and a half times a card's, for sharp screens. */
export const THUMBNAIL_SIZE = { width: 400, height: 240 };
