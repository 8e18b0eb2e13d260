// Files in the built app's folder. The build reads this module too, so it imports nothing.

/** The player, with no graph in it. */
export const PLAYER_FILE = 'player.html';
/** A service worker serves only what is beside or below it. */
export const WORKER_FILE = 'sw.js';
export const LICENSES_FILE = 'third-party-licenses.md';
