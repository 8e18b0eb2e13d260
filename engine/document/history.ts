import type { Edit, Graph } from './graph';

/** Older steps are forgotten, so that a long day of work does not grow without end. */
const MAX_UNDO_STEPS = 1000;

/** Undo and redo. A step is a list of edits; those of one gesture merge into a single step. */
export class History {
  readonly #graph: Graph;
  readonly #undo: Edit[][] = [];
  #redo: Edit[][] = [];
  #redoBeforeGesture: Edit[][] = [];
  #gesture: unknown;
  #takeBack = (): void => {};

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  get canUndo(): boolean {
    return this.#undo.length > 0;
  }

  get canRedo(): boolean {
    return this.#redo.length > 0;
  }

  /** Applies the edits. Consecutive calls with the same `gesture` token undo together. */
  perform(edits: readonly Edit[], gesture?: unknown): void {
    if (!edits.length) return;
    // First, so that a refusal changes nothing here either.
    const inverse = this.#graph.apply(edits);
    const continues = gesture !== undefined && gesture === this.#gesture;
    this.#gesture = gesture;
    if (!continues) this.#redoBeforeGesture = this.#redo;
    this.#redo = [];
    this.#undo.push(continues ? lastForEachTarget([...inverse, ...this.#undo.pop()!]) : inverse);
    if (this.#undo.length > MAX_UNDO_STEPS) this.#undo.shift();
    this.#takeBack = () => this.#forgetLastStep();
  }

  /** Takes back the last step if it is this gesture's, as if it had never been. */
  cancel(gesture: unknown): void {
    if (gesture !== undefined && gesture === this.#gesture) this.#forgetLastStep();
  }

  /** Reverses whatever was done last: a step, an undo or a redo. */
  takeBackLast(): void {
    this.#takeBack();
    this.#takeBack = () => {};
  }

  undo(): void {
    this.#step(this.#undo, this.#redo);
  }

  redo(): void {
    this.#step(this.#redo, this.#undo);
  }

  #forgetLastStep(): void {
    this.#redo = this.#redoBeforeGesture;
    this.#step(this.#undo, []);
  }

  #step(from: Edit[][], to: Edit[][]): void {
    this.#gesture = undefined;
    const edits = from.pop();
    if (!edits) return;
    to.push(this.#graph.apply(edits));
    this.#takeBack = () => this.#step(to, from);
  }
}

/** An inverse edit sets its target's whole state, so a long drag needs only the last for each. */
function lastForEachTarget(edits: readonly Edit[]): Edit[] {
  const target = (edit: Edit): string | null =>
    edit.kind === 'put' ? edit.node.id : edit.kind === 'remove' ? edit.id : null;
  return [...new Map(edits.map((edit) => [target(edit), edit])).values()];
}
