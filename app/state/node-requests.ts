import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Blueprint } from '../../nodes/edits/typed-nodes';

/** A place on the page. */
export interface PagePlace {
  readonly clientX: number;
  readonly clientY: number;
}

/** What the graph pane does for the other panes. */
export interface NodeAdder {
  /** The node goes at `place` if that is on the canvas, and otherwise beside the node that it is wired from. */
  add(blueprint: Blueprint, place?: PagePlace): void;
  isOnCanvas(place: PagePlace): boolean;
}

/** The inspector, the picture and a dropped file add nodes through this. It has no adder while there is no graph pane. */
export const useNodeRequests = defineStore('node requests', () => ({ adder: shallowRef<NodeAdder>() }));
