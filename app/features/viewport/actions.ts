import { Axis3d, Box, CircleDot, Grid3x3, Scan, SquareSplitHorizontal, Tag, X } from '@lucide/vue';
import type { Component } from 'vue';
import type { ViewportSettings } from '../../../engine/document/viewports';
import type { Command } from '../../state/commands';
import type { Viewer } from './shared/viewer';
import type { SpaceViewport } from './space/space-viewport';

/** One viewport, as its buttons and commands work it. */
export interface Controls {
  readonly settings: ViewportSettings;
  readonly viewer?: Viewer;
  /** The same viewer, unless the viewport is flat. */
  readonly space?: SpaceViewport;
  readonly flat: boolean;
  change(changes: ViewportSettings): void;
  /** These are absent where they cannot be done. */
  readonly add?: () => void;
  readonly close?: () => void;
  readonly toggleComponents?: () => void;
}

/** A command of the picture. One with a `button` is in each viewport's toolbar too. */
export interface Action extends Pick<Command, 'title' | 'keys'> {
  readonly button?: {
    readonly icon: Component;
    readonly label: string;
    readonly pressed?: boolean;
    readonly stays?: boolean;
    /** It is there while presenting too. */
    readonly forAudience?: boolean;
  };
  /** Absent where it does not apply. The button then goes, or is disabled if it `stays`. */
  readonly run?: () => void;
}

export function actionsOf({ settings, viewer, space, flat, change, add, close, toggleComponents }: Controls): Action[] {
  const { labels = false, guides = true, handlePoints = false, camera } = settings;
  return [
    {
      title: 'Show or hide the labels',
      keys: ['L'],
      button: { icon: Tag, label: 'Labels', pressed: labels },
      run: () => change({ labels: !labels }),
    },
    {
      title: 'Show or hide the axes and the grid',
      button: { icon: flat ? Grid3x3 : Axis3d, label: 'Axes and grid', pressed: guides },
      run: () => change({ guides: !guides }),
    },
    {
      title: 'Mark handle points: the lone points that inversion leaves at its centre',
      button: { icon: CircleDot, label: 'Handle points', pressed: handlePoints },
      run: flat ? () => change({ handlePoints: !handlePoints }) : undefined,
    },
    {
      title: 'Switch between perspective and orthographic',
      keys: ['5'],
      button: { icon: Box, label: 'Orthographic', pressed: camera?.orthographic ?? false },
      run: space && (() => space.toggleProjection()),
    },
    {
      title: 'Fit the scene in the picture',
      keys: ['Home'],
      button: { icon: Scan, label: 'Fit', forAudience: true },
      run: viewer && (() => viewer.fit()),
    },
    { title: 'View from the front', keys: ['1'], run: space && (() => space.lookAlong('front')) },
    { title: 'View from the right', keys: ['3'], run: space && (() => space.lookAlong('right')) },
    { title: 'View from the top', keys: ['7'], run: space && (() => space.lookAlong('top')) },
    { title: 'View from the opposite side', keys: ['9'], run: space && (() => space.lookFromOpposite()) },
    { title: 'View from the standard direction', keys: ['0'], run: space && (() => space.lookFromHome()) },
    { title: 'Show or hide an intersection’s components', keys: ['C'], run: toggleComponents },
    { title: 'Close the viewport', button: { icon: X, label: 'Close the viewport' }, run: close },
    // It is last and it stays, so that a second click in its place never closes a viewport.
    {
      title: 'Add a viewport',
      button: { icon: SquareSplitHorizontal, label: 'Add a viewport', stays: true },
      run: add,
    },
  ];
}
