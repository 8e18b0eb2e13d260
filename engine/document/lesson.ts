import * as v from 'valibot';
import { colorField, flagField, numberField, recordField, shareField, textField } from './schema-fields';
import type { Json } from './types';
import { camera, MAX_VIEWPORTS, viewports, type CameraSettings, type ViewportSettings } from './viewports';

export const MAX_STEPS = 1000;

export const INSPECTED_PARTS = ['equation', 'measures', 'coefficients', 'blades', 'formulas'] as const;
export type InspectedPart = (typeof INSPECTED_PARTS)[number];

/** By node and row. */
export type Fields = Readonly<Record<string, Readonly<Record<string, Json>>>>;
export type NodeLook = { readonly color?: string; readonly opacity?: number; readonly bypassed?: boolean };

/** A state of the graph to be shown, with what is said about it. Ids that the graph lacks are passed over. */
export interface Step {
  readonly title?: string;
  /** Markdown, with TeX. */
  readonly caption?: string;
  /** The nodes that are shown. If absent, those that the graph shows. */
  readonly visible?: readonly string[];
  /** Slider values by id. A slider that is not here has the graph's value. */
  readonly values?: Readonly<Record<string, number>>;
  /** What the other fields hold. A field that is not here has the graph's value. */
  readonly inputs?: Fields;
  /** What version 1 has in place of `inputs`. Those that differ between steps are played, and the rest follow the graph. */
  readonly fields?: Fields;
  /** By node. What a look leaves out is the default, and a node that is not here looks as it does in the graph. */
  readonly looks?: Readonly<Record<string, NodeLook>>;
  /** The viewports, but for their cameras. If absent, the graph's. */
  readonly viewports?: readonly ViewportSettings[];
  /** If absent, the graph's. */
  readonly pinned?: readonly string[];
  /** One for each viewport. If absent, those of the step before. */
  readonly cameras?: readonly CameraSettings[];
  readonly highlight?: readonly string[];
  /** The one part of their inspectors that is shown. If absent, all. */
  readonly inspect?: InspectedPart;
  /** The sliders that start to play. */
  readonly play?: readonly string[];
}

export interface Lesson {
  /** The sliders that a presentation offers. If absent, all. */
  readonly sliders?: readonly string[];
  readonly steps?: readonly Step[];
}

const ids = v.optional(v.array(textField, 'must be a list'));

/** Not v.record, which would skip an id such as `constructor`. */
const byNode = (entry: v.GenericSchema, message: string): v.GenericSchema =>
  v.optional(
    v.pipe(
      recordField,
      v.check((entries) => Object.values(entries).every((own) => v.is(entry, own)), message),
    ),
  );

const fields = byNode(recordField, 'must hold an object for each node');
const look = v.pipe(
  recordField,
  v.object({ color: v.optional(colorField), opacity: v.optional(shareField), bypassed: v.optional(flagField) }),
);

const step = v.object({
  title: v.optional(textField),
  caption: v.optional(textField),
  visible: ids,
  values: byNode(numberField, 'must hold numbers only'),
  inputs: fields,
  fields,
  looks: byNode(look, 'must hold looks such as {"color": "#0072b2", "opacity": 0.5, "bypassed": true}'),
  viewports: v.optional(viewports),
  pinned: ids,
  cameras: v.optional(
    v.pipe(
      v.array(v.pipe(recordField, camera), 'must be a list'),
      v.maxLength(MAX_VIEWPORTS, `has more than ${MAX_VIEWPORTS}`),
    ),
  ),
  highlight: ids,
  play: ids,
});

export const lesson = v.pipe(
  recordField,
  v.object({
    sliders: ids,
    steps: v.optional(
      v.pipe(
        v.array(v.pipe(recordField, step), 'must be a list'),
        v.maxLength(MAX_STEPS, `has more than the limit of ${MAX_STEPS}`),
      ),
    ),
  }),
);

export const hasSteps = ({ lesson }: { readonly lesson?: Lesson }): boolean => Boolean(lesson?.steps?.length);
