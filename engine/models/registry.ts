import { kcga } from './kcga/kcga-model';
import type { Model } from './model';

export const MODELS: readonly Model[] = [kcga(3, 2), kcga(3, 1)];

export function findModel(id: string): Model | undefined {
  return MODELS.find((model) => model.id === id);
}
