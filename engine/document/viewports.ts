import * as v from 'valibot';
import { flagField, numberField, recordField, textField } from './schema-fields';

export const MAX_VIEWPORTS = 4;
/** Beyond these, a camera's own arithmetic fails. */
const LEAST_REACH = 1e-12;
const MOST_LENGTH = 1e15;

const within = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(
    numberField,
    v.check((value) => value >= least && value <= most, `must be from ${shortly(least)} to ${shortly(most)}`),
  );
const shortly = (limit: number): string =>
  Math.abs(limit) < 1000 ? String(limit) : limit.toExponential().replace('+', '');

export const camera = v.object({
  /** With `reach`. A camera that lacks either frames the scene. */
  target: v.optional(
    v.pipe(
      v.array(within(-MOST_LENGTH, MOST_LENGTH), 'must be two or three numbers'),
      v.check(({ length }) => length === 2 || length === 3, 'must be two or three numbers'),
    ),
  ),
  /** The radius about the target that fills the shorter side, so that any size of window shows the same. */
  reach: v.optional(within(LEAST_REACH, MOST_LENGTH)),
  /** Of the eye, in degrees from the x axis toward y, and up from the level. */
  azimuth: v.optional(within(-360, 360)),
  elevation: v.optional(within(-90, 90)),
  orthographic: v.optional(flagField),
});

const components = v.object(
  {
    /** The id of an intersection's node. */
    of: textField,
    /** One of them, counted from 1. */
    only: v.optional(v.pipe(numberField, v.integer('must be a whole number'), v.minValue(1, 'must be 1 or more'))),
  },
  'is missing',
);

const viewport = v.object({
  camera: v.optional(v.pipe(recordField, camera)),
  /** The ids of nodes that are shown, but not here. */
  hidden: v.optional(v.array(textField, 'must be a list')),
  /** It hides every entity of space too, those that are added later included. */
  planeOnly: v.optional(flagField),
  labels: v.optional(flagField),
  guides: v.optional(flagField),
  handlePoints: v.optional(flagField),
  components: v.optional(v.pipe(recordField, components)),
});

/** It only checks, so that unknown fields stay. A fault is told with its viewport's number and its field. */
export const viewports = v.pipe(
  v.array(v.unknown(), 'must be a list'),
  v.maxLength(MAX_VIEWPORTS, `has more than the limit of ${MAX_VIEWPORTS}`),
  v.rawCheck(({ dataset, addIssue }) => {
    if (!dataset.typed) return;
    dataset.value.forEach((settings, index) => {
      const [issue] = v.safeParse(v.pipe(recordField, viewport), settings, { abortEarly: true }).issues ?? [];
      if (!issue) return;
      const field = v.getDotPath(issue);
      addIssue({ message: `has a fault in viewport ${index + 1}: ${field ? `"${field}"` : 'it'} ${issue.message}` });
    });
  }),
);

export type CameraSettings = Readonly<v.InferOutput<typeof camera>>;
export type ViewportSettings = Readonly<v.InferOutput<typeof viewport>>;
