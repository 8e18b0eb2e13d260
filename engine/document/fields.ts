import * as v from 'valibot';
import { isRecord } from './wires';

// The kinds of field in a graph file. Each message ends a sentence that starts with the field's name.
export const text = v.string('must be text');
export const number = v.pipe(v.number('must be a number'), v.finite('must be a finite number'));
export const flag = v.boolean('must be true or false');
export const pair = v.strictTuple([number, number], 'must be two numbers');
export const record = v.custom<Record<string, unknown>>(isRecord, 'must be an object');
