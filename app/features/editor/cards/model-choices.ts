import { MODELS } from '../../../../engine/models/registry';
import type { Choice } from '../../../ui/fields/choice';

/** What each model is for, in plain words. Those between 4CGA and 8CGA are taken when an equation needs them. */
const HOLDS: Readonly<Record<string, string>> = {
  'cga-3d': 'spheres, planes, lines and circles',
  'dcga-3d': 'quadrics, tori and cyclides',
  'tcga-3d': 'any cubic surface',
  '4cga-3d': 'any quartic surface',
  '8cga-3d': 'any surface up to degree 8',
  'qcga-3d': 'quadrics, and the one through nine points',
  'parkin-3d': 'quadrics, as bivectors',
  'cga-2d': 'lines and circles',
  'dcga-2d': 'conics, and their inverses',
  'tcga-2d': 'any cubic curve',
  '8cga-2d': 'any curve up to degree 8',
  'parkin-2d': 'conics, as bivectors',
};

/** A closed dropdown does not show the group, so each text has the dimension too. */
export function modelChoices(current: string): Choice[] {
  return MODELS.filter(({ id }) => id in HOLDS || id === current)
    .sort((a, b) => b.dimension - a.dimension || (a.cgaCopies ?? 99) - (b.cgaCopies ?? 99))
    .map(({ id, name, dimension, cgaCopies }) => ({
      value: id,
      text: `${dimension}D · ${name}: ${HOLDS[id] ?? `any ${dimension === 2 ? 'curve' : 'surface'} up to degree ${cgaCopies}`}`,
      group: dimension === 2 ? 'Curves in the plane' : 'Surfaces in space',
    }));
}
