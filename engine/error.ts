/** A fault in what the user gave us. Its message is written for them, and is shown as it is. */
export class CyclideError extends Error {
  override name = 'CyclideError';
  /** The id of a model in which the same inputs would work. */
  declare betterModel?: string;
  /** What would help, for an interface to say how that is done in it. */
  declare remedy?: 'fix-slider' | 'choose-item';
}

/** A budget has run out. No one input, item or node of a group is to blame, so its message gets no subject. */
export class OverBudget extends CyclideError {}

export const withBetterModel = (message: string, betterModel?: string): CyclideError =>
  Object.assign(new CyclideError(message), betterModel && { betterModel });

export const withRemedy = <Refusal extends CyclideError>(error: Refusal, remedy: CyclideError['remedy']): Refusal =>
  Object.assign(error, remedy && { remedy });

/** Runs `work`, and puts `subject` before the message of any refusal, so that it says where it happened. */
export function about<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw concerning(subject, error);
  }
}

/** What `about` throws, for a loop too hot to make a subject that it may not need. */
export function concerning(subject: string, error: unknown): unknown {
  return error instanceof CyclideError && !(error instanceof OverBudget)
    ? withRemedy(withBetterModel(`${subject}: ${error.message}`, error.betterModel), error.remedy)
    : error;
}

/** The result of `work`, or `fallback` if it is refused. For readings that a display must never fail on. */
export function unlessRefused<T>(work: () => T, fallback: T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof CyclideError) return fallback;
    throw error;
  }
}
