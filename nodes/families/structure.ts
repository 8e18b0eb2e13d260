import { CyclideError } from '../../engine/error';
import {
  defineNode,
  type InputSpec,
  type NodeDefinition,
  type NodeFamily,
  type SocketType,
} from '../define/definition';
import { anyOf, anyVector, boolean, choice, number, out, text } from '../define/sockets';
import { NOUNS, type Value } from '../define/values';

export const NOTE = 'note.text';
export const FRAME = 'note.frame';
export const GROUP_INPUT = 'group.input';
export const GROUP_OUTPUT = 'group.output';

export const SOCKET_TYPES = Object.keys(NOUNS) as SocketType[];

const note = defineNode({
  id: NOTE,
  title: 'Note',
  summary: 'Words on the canvas, in Markdown, with TeX between dollar signs.',
  keywords: ['comment', 'text', 'markdown', 'latex', 'panel', 'scribble'],
  inputs: { text: text('', 'Markdown. HTML and images are shown as the text that they are.', { fixed: true }) },
  outputs: {},
  evaluate: () => ({}),
});

const frame = defineNode({
  id: FRAME,
  title: 'Frame',
  summary: 'A titled box. The nodes inside it move with it.',
  keywords: ['box', 'backdrop', 'section', 'organise'],
  inputs: {},
  outputs: {},
  evaluate: () => ({}),
});

const FIRST_VALUE = 'What the socket holds until it is changed or wired.';
const DEFAULTS: Partial<Record<SocketType, InputSpec>> = {
  number: number(1, FIRST_VALUE),
  boolean: boolean(false, FIRST_VALUE),
  text: text('', FIRST_VALUE),
  vector: anyVector(FIRST_VALUE),
};

const typeChoice = (initial: SocketType): InputSpec => ({
  ...choice(initial, SOCKET_TYPES, 'What the socket carries.'),
  advanced: true,
  fixed: true,
});

function groupInput(type: SocketType): NodeDefinition {
  const value = DEFAULTS[type];
  return {
    id: GROUP_INPUT,
    title: 'Group input',
    summary: "Inside a group: one of the group's input sockets, which has this node's name.",
    keywords: ['socket', 'parameter', 'expose'],
    inputs: { type: typeChoice('number'), ...(value && { default: { ...value, fixed: true } }) },
    outputs: out(type, 'What the group node was given.'),
    control: { kind: 'group-input' },
    evaluate: (given) => {
      if (!value) throw new CyclideError('Outside a group, nothing gives it a value.');
      return { out: given.default as Value };
    },
  };
}

function groupOutput(type: SocketType): NodeDefinition {
  return {
    id: GROUP_OUTPUT,
    title: 'Group output',
    summary: "Inside a group: one of the group's output sockets, which has this node's name.",
    keywords: ['socket', 'result', 'expose'],
    inputs: { type: typeChoice('entity'), value: anyOf(type, 'What the group node is to give.') },
    outputs: {},
    control: { kind: 'group-output' },
    evaluate: () => ({}),
  };
}

/** The two nodes that make a group's sockets, for each type that a socket can have. */
export const BOUNDARIES = new Map(
  SOCKET_TYPES.map((type) => [type, { [GROUP_INPUT]: groupInput(type), [GROUP_OUTPUT]: groupOutput(type) }]),
);

export const structure: NodeFamily = {
  title: 'Notes and groups',
  nodes: [note, frame, BOUNDARIES.get('number')![GROUP_INPUT], BOUNDARIES.get('entity')![GROUP_OUTPUT]],
};
