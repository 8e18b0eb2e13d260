/** A basis blade as a bit mask: bit i is set when basis vector i is one of its factors. */
export type Blade = number;

export function gradeOf(blade: Blade): number {
  // Bits are summed in pairs, then in fours, then all at once.
  const pairs = blade - ((blade >> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((fours + (fours >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

/** The sign of sorting the vectors of `a` followed by those of `b`. */
export function reorderingSign(a: Blade, b: Blade): number {
  let swaps = 0;
  for (let rest = a >> 1; rest; rest >>= 1) swaps += gradeOf(rest & b);
  return swaps & 1 ? -1 : 1;
}

export function reversionSign(grade: number): number {
  return grade & 2 ? -1 : 1;
}

export function vectorsOf(blade: Blade): number[] {
  const indices = [];
  for (let i = 0; blade >> i; i++) if ((blade >> i) & 1) indices.push(i);
  return indices;
}

/** All blades of one grade over the first `width` vectors, in ascending order. For small widths only. */
export function bladesOfGrade(width: number, grade: number): Blade[] {
  return Array.from({ length: 1 << width }, (_, blade) => blade).filter((blade) => gradeOf(blade) === grade);
}
