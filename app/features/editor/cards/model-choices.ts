import type { Registry } from '../../../../nodes/registry';
import type { Choice } from '../../../ui/fields/choice';

/** A closed dropdown does not show the group, so each text has the dimension too. */
export function modelChoices({ models }: Registry, current: string): Choice[] {
  return models
    .filter(({ id, isUnlisted }) => !isUnlisted || id === current)
    .sort((a, b) => b.dimension - a.dimension || (a.cgaCopies ?? 99) - (b.cgaCopies ?? 99))
    .map(({ id, name, dimension, holds }) => ({
      value: id,
      text: `${dimension}D · ${name}: ${holds}`,
      group: dimension === 2 ? 'Curves in the plane' : 'Surfaces in space',
    }));
}
