/** The means to follow a long piece of work, and to stop it. */
export interface Progress {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly report?: (share: number) => void;
}

/** Lets the page draw and take a click, and throws if the work has been cancelled. */
export async function yieldToPage({ signal }: Progress): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  signal?.throwIfAborted();
}
