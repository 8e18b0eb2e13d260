import { CyclideError } from '../../../engine/error';
import type { LinePiece, Look, Piece } from '../../../engine/export/piece';
import { hasSurfaces } from '../../../engine/geometry/classify/measurement';
import { shapeOf } from '../../../engine/geometry/classify/shape';
import { extentOf, figuresOf } from '../../../engine/geometry/draw/figures-of-locus';
import { framingOf } from '../../../engine/geometry/draw/framing';
import { proving, soFar } from '../../../engine/geometry/draw/preview';
import type { Ball, Figure, SurfaceFigure } from '../../../engine/geometry/figures/figure';
import { likelyTriangles, meshOf } from '../../../engine/geometry/mesh/mesh';
import type { Quality } from '../../../engine/geometry/mesh/quality';
import { Entity, Versor } from '../../../engine/models/shared/entity';
import { shapePhrase } from '../../../engine/models/shared/points';
import { during, type Task } from '../../../engine/numeric/task';
import { formatNumber } from '../../../engine/text/number';
import { drawnPartsOf } from '../../define/drawn-parts';
import { lociOf, naming } from '../../define/loci';
import { leavesOf, NOUNS, typeOf } from '../../define/values';
import { remarkOn } from '../../format/summary';
import type { Subject } from './subjects';

/** What a format can hold, and what to tell someone who asks it for anything else. */
export interface Capacity {
  readonly kinds: readonly Figure['kind'][];
  readonly otherwise: string;
}

export interface Gathered {
  readonly pieces: readonly Piece[];
  /** A sentence for each subject that gave nothing, by its node's id. */
  readonly omissions: readonly { readonly id: string; readonly reason: string }[];
  readonly remarks: readonly string[];
}

/** This is 250 MB of STL, and about as much as a page has the memory to write. */
const MOST_TRIANGLES = 5_000_000;
/** `likelyTriangles` is mostly too low, and has not been seen to be too high by half as much as this. */
const OVERESTIMATE = 1.1;
const MOST_VERTICES = 2_000_000;

/** Traces and meshes the subjects. Unbounded ones are cut to `ball`, or else to the one that the picture would choose. */
export function* gather(
  subjects: readonly Subject[],
  capacity: Capacity,
  quality: Quality,
  ball?: Ball,
): Task<Gathered> {
  for (const { value } of subjects) yield* naming(value);
  if (capacity.kinds.includes('surface')) yield* during(0, 0, checkSize(subjects, quality, ball));
  const { figures, clip } = yield* during(0, 0.05, traced(subjects, ball));
  const held = figures.map((own) => own.filter(({ kind }) => capacity.kinds.includes(kind)));
  const surfaceCount = held.flat().filter(isSurface).length;
  const pieces: Piece[] = [];
  const omissions: { id: string; reason: string }[] = [];
  const remarks = new Set<string>();
  let [meshed, triangles] = [0, 0];

  for (const [i, subject] of subjects.entries()) {
    const { id, name, color, opacity } = subject;
    const before = pieces.length;
    let lostDetail: string | undefined;
    const surfaces = held[i].filter(isSurface);
    for (const [j, surface] of surfaces.entries()) {
      const [start, end] = [meshed, ++meshed].map((count) => 0.05 + (0.95 * count) / surfaceCount);
      const mesh = yield* during(start, end, meshOf(surface, quality, !ball));
      if (mesh.lostDetail) lostDetail = formatNumber(mesh.lostDetail, 1);
      if (!mesh.triangles.length) continue;
      if ((triangles += mesh.triangles.length / 3) > MOST_TRIANGLES) throw tooManyTriangles();
      pieces.push({ kind: 'mesh', mesh, name: surfaces.length > 1 ? `${name} ${j + 1}` : name, color, opacity });
      if (!mesh.closed)
        remarks.add(`${name} is cut to a ball of radius ${formatNumber(mesh.ball.radius, 3)}, so it is open.`);
    }
    const texts = drawnPartsOf(subject.value).flatMap((part) => part.texts ?? []);
    pieces.push(...linePieces(held[i], { name, color }).map((piece) => (texts.length ? { ...piece, texts } : piece)));
    if (pieces.length === before) {
      const tooThin =
        lostDetail && `${name} is thinner than ${lostDetail}, which is too thin for its size to be meshed.`;
      omissions.push({ id, reason: tooThin ?? whyNothing(subject, figures[i], capacity, clip) });
      continue;
    }
    if (lostDetail) remarks.add(`${name} is rough where it crosses itself or is thinner than ${lostDetail}.`);
    if (held[i].length < figures[i].length) remarks.add(`Part of ${name} is left out: ${capacity.otherwise}`);
  }
  return { pieces, omissions, remarks: [...remarks] };
}

const isSurface = (figure: Figure): figure is SurfaceFigure => figure.kind === 'surface';

const tooManyTriangles = (): CyclideError =>
  new CyclideError(`It would take over ${MOST_TRIANGLES / 1e6} million triangles. Export less, or lower the quality.`);

/** Refuses what is plainly too large, judging by previews, before anything is proved or meshed. */
function* checkSize(subjects: readonly Subject[], quality: Quality, ball?: Ball): Task<void> {
  const previews = subjects.flatMap(({ value }) => lociOf(value).map(soFar));
  const loci = previews.filter((locus) => hasSurfaces(shapeOf(locus)));
  // One surface is within the limit at any quality.
  const clip = loci.length > 1 && (ball ?? framingOf(previews)?.clip);
  let triangles = 0;
  for (const locus of clip ? loci : []) {
    yield 0;
    for (const surface of figuresOf(locus, clip as Ball).filter(isSurface))
      triangles += yield* likelyTriangles(surface, quality, !ball);
    if (triangles > OVERESTIMATE * MOST_TRIANGLES) throw tooManyTriangles();
  }
}

function* traced(subjects: readonly Subject[], ball?: Ball): Task<{ figures: Figure[][]; clip?: Ball }> {
  const loci = subjects.map(({ value }) => lociOf(value));
  const all = loci.flat();
  // Framing would find the extents itself, but with no pause.
  for (const [i, locus] of all.entries()) {
    yield i / all.length / 2;
    yield* during(i / all.length / 2, (i + 1) / all.length / 2, proving([locus]));
    extentOf(locus);
  }
  const clip = ball ?? framingOf(all)?.clip;
  const figures = loci.map((): Figure[] => []);
  let [done, vertices] = [0, 0];
  for (const [i, own] of loci.entries()) {
    for (const locus of clip ? own : []) {
      yield (1 + done++ / all.length) / 2;
      const found = figuresOf(locus, clip!);
      vertices += found.flatMap((figure) => (figure.kind === 'curve' ? figure.polylines.flat() : [])).length;
      if (vertices > MOST_VERTICES)
        throw new CyclideError(`The curves have over ${MOST_VERTICES / 1e6} million vertices. Export fewer of them.`);
      figures[i].push(...found);
    }
  }
  return { figures, clip };
}

/** All the curves as one piece, and all the points as another. */
function linePieces(figures: readonly Figure[], look: Look): LinePiece[] {
  const polylines = figures
    .flatMap((figure) => (figure.kind === 'curve' ? figure.polylines : []))
    .filter(({ length }) => length > 1);
  const points = figures.flatMap((figure) => (figure.kind === 'points' ? figure.points : []));
  return [
    ...(polylines.length ? [{ ...look, kind: 'curve', polylines } as const] : []),
    ...(points.length ? [{ ...look, kind: 'points', points } as const] : []),
  ];
}

function whyNothing({ name, value }: Subject, figures: readonly Figure[], capacity: Capacity, clip?: Ball): string {
  const remark = remarkOn(value);
  if (remark) return `${name} ${remark}.`;
  const [leaf] = leavesOf(value);
  if (typeof leaf !== 'object' || leaf instanceof Versor)
    return `${name} is ${NOUNS[typeOf(leaf)]}, which has no shape. Export it as CSV or LaTeX.`;
  if (figures.length && !figures.some(({ kind }) => capacity.kinds.includes(kind))) {
    const noun = leaf instanceof Entity ? shapePhrase(leaf) : NOUNS[typeOf(leaf)];
    return `${name} ${leaf === value ? 'is' : 'holds'} ${noun}, and ${capacity.otherwise}`;
  }
  const isCut = lociOf(value).some((locus) => extentOf(locus)?.bounded === false);
  return clip && isCut
    ? `${name} has nothing to export inside the ball of radius ${formatNumber(clip.radius, 3)}. Try another radius.`
    : `${name} is too thin to be made of triangles.`;
}
