import * as v from 'valibot';
import { record } from './fields';

export const viewports = v.array(record, 'must be a list');

export type ViewportSettings = Readonly<v.InferOutput<typeof viewports>[number]>;
