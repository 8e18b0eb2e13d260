import { MODELS } from '../../../../engine/models/registry';
import type { Choice } from '../../../ui/fields/choice';

/** A closed dropdown does not show the group, so each text has the dimension too. */
export const MODEL_CHOICES: readonly Choice[] = MODELS.map(({ id, title, dimension }) => ({
  value: id,
  text: `${dimension}D · ${title}`,
  group: dimension === 2 ? 'Curves in the plane' : 'Surfaces in space',
}));
