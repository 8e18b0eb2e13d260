import * as v from 'valibot';
import { numberField, recordField, textField } from './schema-fields';
import type { Json } from './types';
import { camera, MAX_VIEWPORTS, type CameraSettings } from './viewports';

export const MAX_STEPS = 1000;

export const INSPECTED_PARTS = ['equation', 'measures', 'coefficients', 'blades', 'formulas'] as const;
export type InspectedPart = (typeof INSPECTED_PARTS)[number];

/** A state of the graph to be shown, with what is said about it. Ids that the graph lacks are passed over. */
export interface Step {
  readonly title?: string;
  /** Markdown, with TeX between dollar signs. */
  readonly caption?: string;
  /** The nodes that are shown. If absent, those that the graph shows. */
  readonly visible?: readonly string[];
  /** Slider values by id. A slider that is not here has the graph's value. */
  readonly values?: Readonly<Record<string, number>>;
  /** What the other fields held, by node and row. Those that differ between steps are played, and the rest follow the graph. */
  readonly fields?: Readonly<Record<string, Readonly<Record<string, Json>>>>;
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

const step = v.object({
  title: v.optional(textField),
  caption: v.optional(textField),
  visible: ids,
  // Not v.record, which would skip an id such as `constructor`.
  values: v.optional(
    v.pipe(
      recordField,
      v.check((values) => Object.values(values).every((value) => v.is(numberField, value)), 'must hold numbers only'),
    ),
  ),
  fields: v.optional(
    v.pipe(
      recordField,
      v.check(
        (fields) => Object.values(fields).every((own) => v.is(recordField, own)),
        'must hold an object for each node',
      ),
    ),
  ),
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
