/** Vite turns a module's constants into `var`s, which the JavaScript compiler cannot fold. That costs the engine a tenth of its speed. */
export const KEEP_CONSTANTS = { topLevelVar: false } as const;
