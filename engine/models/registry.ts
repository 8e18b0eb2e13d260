import { kcga } from './kcga/kcga-model';
import type { Model } from './model';
import { parkin } from './parkin/parkin-model';
import { QcgaModel } from './qcga/qcga-model';

export const MODELS: readonly Model[] = [
  ...[2, 1, 3, 4].map((copies) => kcga(3, copies)),
  new QcgaModel(),
  parkin(3),
  ...[3, 2, 1].map((copies) => kcga(2, copies)),
  parkin(2),
];

export function findModel(id: string): Model | undefined {
  return MODELS.find((model) => model.id === id);
}
