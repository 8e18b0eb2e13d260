import type { NodeDefinition, NodeFamily } from './definition';
import { algebra } from './families/algebra';
import { conics } from './families/conics';
import { cyclides } from './families/cyclides';
import { extraction } from './families/extraction';
import { inputs } from './families/inputs';
import { measures } from './families/measures';
import { named } from './families/named';
import { operations } from './families/operations';
import { parkinNodes } from './families/parkin';
import { points } from './families/points';
import { quadrics } from './families/quadrics';
import { standard } from './families/standard';
import { structure } from './families/structure';
import { transforms } from './families/transforms';
import { versors } from './families/versors';

export const FAMILIES: readonly NodeFamily[] = [
  inputs,
  points,
  standard,
  quadrics,
  cyclides,
  conics,
  named,
  extraction,
  operations,
  transforms,
  versors,
  algebra,
  parkinNodes,
  measures,
  structure,
];

const DEFINITIONS = new Map(FAMILIES.flatMap(({ nodes }) => nodes).map((definition) => [definition.id, definition]));

export function findDefinition(type: string): NodeDefinition | undefined {
  return DEFINITIONS.get(type);
}
