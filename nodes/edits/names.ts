import type { GraphNode } from '../../engine/document/types';
import { FAMILIES, findDefinition } from '../families/catalogue';
import { groupRunBy } from '../runtime/groups';

/** What the ids of new nodes of this type start with. */
export function stemOf(type: string): string {
  const title = groupRunBy({ type }) === undefined ? (findDefinition(type)?.title ?? type) : 'group';
  return title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-');
}

/** An id without the number that made it unique. */
export function stemOfId(id: string): string {
  return id.replace(/(?<=.)-\d+$/, '');
}

/** The label; else the id, if someone chose it; else the title with the id's number, as in "Torus 2". */
export function nameOf(node: GraphNode): string {
  const given = node.label || groupRunBy(node);
  if (given) return given;
  const title = findDefinition(node.type)?.title;
  const stem = stemOf(node.type);
  const suffix = node.id.startsWith(stem) ? node.id.slice(stem.length) : undefined;
  return title && suffix !== undefined && /^(-\d+)?$/.test(suffix) ? title + suffix.replace('-', ' ') : node.id;
}

/** What kind of node it is, in words that its name has not already used. */
export function nodeKindOf(node: GraphNode): string {
  const definition = findDefinition(node.type);
  const group = groupRunBy(node);
  if (group !== undefined) return node.label ? group : 'Group of nodes';
  if (!definition) return node.type;
  if (!nameOf(node).startsWith(definition.title)) return definition.title;
  return FAMILIES.find(({ nodes }) => nodes.includes(definition))!.title;
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** `y*t^2` as `yt²`. */
export function termLabel(key: string): string {
  return key.replace(/\^(\d)/g, (_, power: string) => SUPERSCRIPTS[Number(power)]).replaceAll('*', '');
}
