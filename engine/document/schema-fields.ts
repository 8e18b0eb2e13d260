import * as v from 'valibot';
import { isRecord } from './wires';

// The kinds of field in a graph file. Each message ends a sentence that starts with the field's name.
export const textField = v.string('must be text');
export const numberField = v.pipe(v.number('must be a number'), v.finite('must be a finite number'));
export const flagField = v.boolean('must be true or false');
export const pairField = v.strictTuple([numberField, numberField], 'must be two numbers');
export const recordField = v.custom<Record<string, unknown>>(isRecord, 'must be an object');
