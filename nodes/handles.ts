import type { Vector } from '../engine/geometry/vector';

/** A place in the picture that stands for one of a node's inputs. */
export interface Handle {
  readonly input: string;
  readonly at: Vector;
}

/** A node's handles, given the inputs that its `evaluate` receives. */
export type Handles<Received> = (inputs: Received) => readonly Handle[];
