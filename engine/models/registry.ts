import { kcga } from './kcga/kcga-model';
import { parkin } from './parkin/parkin-model';
import { QcgaModel } from './qcga/qcga-model';
import type { Model } from './shared/model';

export const MODELS: readonly Model[] = [
  ...[2, 1, 3, 4].map((copies) => kcga(3, copies)),
  new QcgaModel(),
  parkin(3),
  ...[3, 2, 1].map((copies) => kcga(2, copies)),
  parkin(2),
];

const BY_ID = new Map(MODELS.map((model) => [model.id, model]));

export const findModel = (id: string): Model | undefined => BY_ID.get(id);

/** A graph whose model is unknown is still laid out and shown, as if it had the first. */
export const modelOrDefault = (id: string): Model => findModel(id) ?? MODELS[0];
