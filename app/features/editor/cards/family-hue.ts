import { FAMILIES } from '../../../../nodes/families/catalogue';

/** The inputs' blue. Related families are neighbours in the catalogue, and so get hues that are near. */
const FIRST_HUE = 250;

const HUES = new Map(
  FAMILIES.flatMap(({ nodes }, place) =>
    nodes.map(({ id }): [string, number] => [id, Math.round(FIRST_HUE - (360 * place) / FAMILIES.length)]),
  ),
);

/** In degrees. A group or an unknown node has none. */
export const familyHue = (type: string): number | undefined => HUES.get(type);
