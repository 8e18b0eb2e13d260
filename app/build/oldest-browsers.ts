/** The oldest versions that Cyclide runs in. The build's syntax is lowered to them, and a test holds its APIs to them. */
export const OLDEST_BROWSERS = { chrome: '111', firefox: '121', safari: '16.4' } as const;

export const BUILD_TARGET = Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version);
