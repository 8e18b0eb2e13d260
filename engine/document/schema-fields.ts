import * as v from 'valibot';
import { isRecord } from './wires';

// The kinds of field in a graph file. Each message ends a sentence that starts with the field's name.
export const textField = v.string('must be text');
export const numberField = v.pipe(v.number('must be a number'), v.finite('must be a finite number'));
export const flagField = v.boolean('must be true or false');
export const pairField = v.strictTuple([numberField, numberField], 'must be two numbers');
export const colorField = v.pipe(textField, v.regex(/^#[\da-f]{6}$/i, 'must be a colour such as #0072b2'));
export const shareField = v.pipe(
  numberField,
  v.minValue(0, 'must be from 0 to 1'),
  v.maxValue(1, 'must be from 0 to 1'),
);
export const recordField = v.custom<Record<string, unknown>>(isRecord, 'must be an object');
