/** What the last edit meant for a node, as the overlay words it. */
export const ACTIVITY_NAMES = { recomputed: 'Recomputed', cached: 'From the cache', unwatched: 'Not watched' } as const;

export type Activity = keyof typeof ACTIVITY_NAMES;
