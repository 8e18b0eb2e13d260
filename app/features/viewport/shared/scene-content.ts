import { shapeOf } from '../../../../engine/geometry/classify/shape';
import { extentOf, figuresOf } from '../../../../engine/geometry/draw/figures-of-locus';
import { framingOf, stretchedClip, type Framing } from '../../../../engine/geometry/draw/framing';
import { defaultOpacity } from '../../../../engine/geometry/draw/opacity';
import { doubtsOf, isProved, soFar } from '../../../../engine/geometry/draw/preview';
import { isSameBall, merged } from '../../../../engine/geometry/figures/balls';
import type { Ball, Figure, Polyline, SurfaceFigure } from '../../../../engine/geometry/figures/figure';
import type { Locus } from '../../../../engine/geometry/figures/locus';
import { distance, scale, subtract, type Vector } from '../../../../engine/numeric/vector';
import { HIGHEST_DEGREE } from '../../../../engine/polynomial/monomials';
import { Polynomial } from '../../../../engine/polynomial/polynomial';
import { essentialLoci, type SceneItem } from '../../../state/scene-item';

export interface DrawnSurface {
  readonly item: SceneItem;
  readonly figure: SurfaceFigure;
  readonly opacity: number;
}

/** The curves and points of one item. */
export interface Drawing {
  readonly item: SceneItem;
  readonly polylines: readonly Polyline[];
  readonly points: readonly Vector[];
}

/** Everything in a scene that no camera affects. */
export interface SceneContent {
  readonly surfaces: readonly DrawnSurface[];
  readonly drawings: readonly Drawing[];
  readonly notices: readonly string[];
  /** What a fitted camera shows. Absent when there is nothing to see. */
  readonly whole?: Ball;
}

export const MAX_DRAWN_DEGREE = HIGHEST_DEGREE;
/** Each pixel visits each surface, so these limits keep one frame from freezing the page. */
export const MAX_SURFACES = 64;
const MAX_VERTICES = 150_000;
const MAX_LOCI = 20_000;

const DWARFING = 1.5;
/** A clip ball has room to spare, so one that is this share of what the scene asks for still shows its character. */
const ENOUGH_CLIP = 0.85;

export const NO_CONTENT: SceneContent = { surfaces: [], drawings: [], notices: [] };

/** A bounded surface that would dwarf the scene, cut as an unbounded one is. */
function cutTo(clip: Ball, figure: SurfaceFigure): SurfaceFigure {
  const { center, radius } = figure.ball;
  if (distance(center, clip.center) + radius <= DWARFING * clip.radius) return figure;
  const origin = scale(subtract(clip.center, center), 1 / radius);
  const monomials = Polynomial.of(figure.terms)
    .around(origin, clip.radius / radius)
    .monomials();
  const largest = Math.max(...monomials.map(({ coefficient }) => Math.abs(coefficient)));
  const terms = monomials.map(({ powers, coefficient }) => ({ powers, coefficient: coefficient / largest }));
  return { ...figure, ball: clip, clipped: true, terms };
}

/** Shared by the viewports, so that a curve in four of them is traced once. */
const traced = new WeakMap<Locus, { clip: Ball; figures: Figure[] }>();

function cachedFigures(locus: Locus, clip: Ball): Figure[] {
  const extent = extentOf(locus);
  if (!extent) return [];
  const cached = traced.get(locus);
  if (cached && (extent.bounded || isSameBall(cached.clip, clip))) return cached.figures;
  const figures = figuresOf(locus, clip);
  traced.set(locus, { clip, figures });
  return figures;
}

/** A surface is framed by its proved extent, which can be far larger than its preview's. A curve's preview will do. */
const toFrame = (locus: Locus): Locus => (shapeOf(soFar(locus)).surfaces.length ? locus : soFar(locus));

/** The loci that framing would have to prove first. */
export function awaitingProof(items: readonly SceneItem[]): Locus[] {
  const loci = essentialLoci(items);
  return loci.length > MAX_SURFACES ? [] : loci.filter((locus) => !isProved(locus) && toFrame(locus) === locus);
}

const sharesOf = (items: readonly SceneItem[]): Locus[][] =>
  items.map(({ loci }) => loci.slice(0, Math.ceil(MAX_LOCI / items.length)));

const wholeOf = ({ whole, clip }: Framing, items: readonly SceneItem[]): Ball =>
  items.some(({ incidental }) => incidental) ? merged(whole, clip) : whole;

/** Turns items into content, and keeps the clip ball steady from one edit to the next. */
export class ContentBuilder {
  private chosenClip?: Ball;
  private lastClip?: Ball;
  private framedIds = new Set<string>();

  /** The loci of the last content that were drawn as previews. */
  incomplete: Locus[] = [];

  copy(): ContentBuilder {
    return Object.assign(new ContentBuilder(), this);
  }

  /** What a fitted camera would show, and whether the last content's clip ball cuts into that. It changes nothing. */
  survey(items: readonly SceneItem[]): { whole: Ball; sized: boolean; isClipped: boolean } | undefined {
    const loci = sharesOf(items).flatMap((share, index) => (items[index].incidental ? [] : share.map(soFar)));
    const framing = framingOf(loci);
    if (!framing) return undefined;
    const { clip, sized } = framing;
    const { center, radius } = this.lastClip ?? clip;
    const isOutgrown = sized && distance(center, clip.center) + ENOUGH_CLIP * clip.radius > radius;
    const isClipped = isOutgrown && loci.some((locus) => extentOf(locus)?.bounded === false);
    return { whole: wholeOf(framing, items), sized, isClipped };
  }

  /** With `reframe` or a new item, the clip ball is chosen afresh. Otherwise it only stretches, and only as far as it must. */
  build(items: readonly SceneItem[], reframe: boolean, isLate = (): boolean => false): SceneContent {
    this.incomplete = [];
    const notices = items.flatMap(({ name, remark }) => (remark ? `${name} ${remark}` : []));
    const shares = sharesOf(items);
    const framed = shares.filter((_, index) => !items[index].incidental).flat();
    const inTime = (locus: Locus): Locus => (!isLate() && extentOf(toFrame(locus)) ? toFrame(locus) : soFar(locus));
    const framing = framingOf(framed.map(reframe && framed.length <= MAX_SURFACES ? inTime : soFar));
    if (!framing) return { ...NO_CONTENT, notices };

    const afresh = reframe || (framing.sized && items.some(({ id }) => !this.framedIds.has(id)));
    if (afresh || !this.chosenClip) this.chosenClip = framing.clip;
    const clip = (this.lastClip = stretchedClip(this.chosenClip, framed.map(soFar)));
    if (afresh) this.framedIds = new Set(items.map(({ id }) => id));

    const surfaces: DrawnSurface[] = [];
    const drawings: Drawing[] = [];
    let vertices = 0;
    // Short lists go first, so that it is the long ones that are cut.
    const order = [...items.keys()].sort((a, b) => shares[a].length - shares[b].length);
    for (const index of order) {
      const item = items[index];
      const { name, opacity, loci, count = loci.length } = item;
      const figures: Figure[] = [];
      let room = MAX_SURFACES - surfaces.length;
      let shown = 0;
      for (const locus of shares[index]) {
        if (vertices > MAX_VERTICES) break;
        const parts = cachedFigures(soFar(locus), clip);
        room -= parts.filter(({ kind }) => kind === 'surface').length;
        if (room < 0) break;
        vertices += parts.reduce((sum, part) => sum + vertexCount(part), 0);
        figures.push(...parts);
        if (!isProved(locus)) this.incomplete.push(locus);
        shown++;
      }
      if (shares[index].slice(0, shown).some((locus) => isProved(locus) && doubtsOf(locus).length))
        notices.push(`Rounding may hide a small part of ${name}`);
      if (shown < count) notices.push(`${name} is too much to draw: showing ${shown} of ${count}`);

      const own = figures
        .filter((figure) => figure.kind === 'surface')
        .map((figure) => (item.incidental ? cutTo(clip, figure) : figure));
      if (own.some(({ degree }) => degree > MAX_DRAWN_DEGREE)) {
        notices.push(
          `${name} cannot be drawn: its degree is above ${MAX_DRAWN_DEGREE}. Intersect it with a plane to see a section`,
        );
      }
      for (const figure of own.filter(({ degree }) => degree >= 1 && degree <= MAX_DRAWN_DEGREE)) {
        surfaces.push({ item, figure, opacity: opacity ?? defaultOpacity(figure, own) });
      }
      drawings.push({
        item,
        polylines: figures.flatMap((figure) => (figure.kind === 'curve' ? figure.polylines : [])),
        points: figures.flatMap((figure) => (figure.kind === 'points' ? figure.points : [])),
      });
    }
    return { surfaces, drawings, notices, whole: wholeOf(framing, items) };
  }
}

function vertexCount(figure: Figure): number {
  if (figure.kind === 'curve') return figure.polylines.reduce((sum, polyline) => sum + polyline.length, 0);
  return figure.kind === 'points' ? figure.points.length : 0;
}
