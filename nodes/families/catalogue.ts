import type { NodeDefinition, NodeFamily } from '../define/definition';
import { algebraNodes } from './algebra';
import { conics } from './conics';
import { cyclides } from './cyclides';
import { extraction } from './extraction';
import { inputs } from './inputs';
import { lists } from './lists';
import { local } from './local';
import { measures } from './measures';
import { named } from './named';
import { operations } from './operations';
import { parkinNodes } from './parkin';
import { points } from './points';
import { quadrics } from './quadrics';
import { standard } from './standard';
import { structure } from './structure';
import { transforms } from './transforms';
import { versors } from './versors';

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
  algebraNodes,
  parkinNodes,
  measures,
  local,
  lists,
  structure,
];

const DEFINITIONS = new Map(FAMILIES.flatMap(({ nodes }) => nodes).map((definition) => [definition.id, definition]));

export function findDefinition(type: string): NodeDefinition | undefined {
  return DEFINITIONS.get(type);
}
