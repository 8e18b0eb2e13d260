import { CompactModel } from './kcga/compact-model';
import { kcga } from './kcga/kcga-model';
import { parkin } from './parkin/parkin-model';
import { QcgaModel } from './qcga/qcga-model';
import type { Model } from './shared/model';
import { MOST_COPIES } from './shared/model-advice';

/** A blade is a mask of 32 bits, and a point of five copies already has 3,125 of them. */
const MOST_COPIES_AS_BLADES = 4;

const compactModels = (dimension: number): Model[] =>
  Array.from(
    { length: MOST_COPIES - MOST_COPIES_AS_BLADES },
    (_, i) => new CompactModel(dimension, MOST_COPIES_AS_BLADES + 1 + i),
  );

export const MODELS: readonly Model[] = [
  ...[2, 1, 3, 4].map((copies) => kcga(3, copies)),
  ...compactModels(3),
  new QcgaModel(),
  parkin(3),
  ...[3, 2, 1, 4].map((copies) => kcga(2, copies)),
  ...compactModels(2),
  parkin(2),
];

const BY_ID = new Map(MODELS.map((model) => [model.id, model]));

export const findModel = (id: string): Model | undefined => BY_ID.get(id);
