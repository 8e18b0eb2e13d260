// Written by `npm run docs`, from the nodes' definitions.
import type { Curve, Entity, Vector, Versor } from './types.js';

export type ModelId =
  | 'dcga-3d'
  | 'cga-3d'
  | 'tcga-3d'
  | '4cga-3d'
  | 'qcga-3d'
  | 'parkin-3d'
  | 'tcga-2d'
  | 'dcga-2d'
  | 'cga-2d'
  | 'parkin-2d';

/** What each node takes and gives. docs/nodes.md explains them. */
export interface NodeTypes {
  'input.number': { inputs: { value?: number; min?: number; max?: number; step?: number }; result: number };
  'input.vector': { inputs: { x?: number; y?: number; z?: number }; result: Vector };
  'input.range': { inputs: { start?: number; end?: number; count?: number }; result: number[] };
  'input.points': { inputs: { points?: readonly Vector[] | string }; result: Vector[] };
  'input.expression': {
    inputs: { expression?: string; parameters?: Readonly<Record<string, number>> };
    result: number;
  };
  'point.embed': { inputs: { position?: Vector; model?: ModelId }; result: Entity };
  'point.origin': { inputs: { model?: ModelId }; result: Entity };
  'point.infinity': { inputs: { model?: ModelId }; result: Entity };
  'span.points': { inputs: { points: readonly (Entity | Versor)[]; flat?: boolean }; result: Entity };
  'point.position': { inputs: { entity: Entity | Versor }; result: Vector };
  'point.distance': { inputs: { a: Entity | Versor; b: Entity | Versor }; result: number };
  'standard.sphere': { inputs: { center?: Vector; radius?: number; model?: ModelId }; result: Entity };
  'standard.plane': { inputs: { normal?: Vector; distance?: number; model?: ModelId }; result: Entity };
  'standard.line': { inputs: { point?: Vector; direction?: Vector; model?: ModelId }; result: Entity };
  'standard.circle': { inputs: { center?: Vector; normal?: Vector; radius?: number; model?: ModelId }; result: Entity };
  'quadric.ellipsoid': { inputs: { center?: Vector; radii?: Vector; model?: ModelId }; result: Entity };
  'quadric.cylinder': {
    inputs: { center?: Vector; radii?: Vector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: Entity;
  };
  'quadric.cone': {
    inputs: { center?: Vector; radii?: Vector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: Entity;
  };
  'quadric.elliptic-paraboloid': {
    inputs: { center?: Vector; radii?: Vector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: Entity;
  };
  'quadric.hyperbolic-paraboloid': {
    inputs: { center?: Vector; radii?: Vector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: Entity;
  };
  'quadric.hyperboloid-one-sheet': {
    inputs: { center?: Vector; radii?: Vector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: Entity;
  };
  'quadric.hyperboloid-two-sheets': {
    inputs: { center?: Vector; radii?: Vector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: Entity;
  };
  'quadric.parabolic-cylinder': {
    inputs: { center?: Vector; radii?: Vector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: Entity;
  };
  'quadric.hyperbolic-cylinder': {
    inputs: { center?: Vector; radii?: Vector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: Entity;
  };
  'quadric.crossing-planes': {
    inputs: { center?: Vector; radii?: Vector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: Entity;
  };
  'quadric.parallel-planes': {
    inputs: { axis?: 'x' | 'y' | 'z'; first?: number; second?: number; model?: ModelId };
    result: Entity;
  };
  'quadric.spheroid': {
    inputs: { center?: Vector; axis?: Vector; radius?: number; lambda?: number; model?: ModelId };
    result: Entity;
  };
  'quadric.generalised-spheroid': {
    inputs: {
      center?: Vector;
      radius?: number;
      axes?: readonly Vector[];
      lambdas?: readonly number[];
      model?: ModelId;
    };
    result: Entity;
  };
  'cyclide.torus': { inputs: { major?: number; minor?: number; model?: ModelId }; result: Entity };
  'cyclide.dupin': { inputs: { major?: number; r1?: number; r2?: number; model?: ModelId }; result: Entity };
  'cyclide.horned': { inputs: { major?: number; r1?: number; r2?: number; model?: ModelId }; result: Entity };
  'conic.ellipse': { inputs: { center?: Vector; radii?: Vector; model?: ModelId }; result: Entity };
  'conic.parabola': { inputs: { center?: Vector; radii?: Vector; model?: ModelId }; result: Entity };
  'conic.hyperbola': { inputs: { center?: Vector; radii?: Vector; model?: ModelId }; result: Entity };
  'project.orthographic': {
    inputs: { conic: Entity | Versor; plane: Entity | Versor };
    result: { out: Entity; cylinder: Entity };
  };
  'project.perspective': {
    inputs: { conic: Entity | Versor; plane: Entity | Versor; eye?: Vector };
    result: { out: Entity; cone: Entity };
  };
  'curve.named': {
    inputs: {
      name?:
        | 'apollonian-cubic'
        | 'cissoid'
        | 'cubic-egg'
        | 'newton-egg'
        | 'folium'
        | 'nodal-cubic'
        | 'serpentine'
        | 'right-strophoid'
        | 'trident'
        | 'witch-of-agnesi'
        | 'cardioid'
        | 'cartesian-oval'
        | 'cassini-oval'
        | 'durer-conchoid'
        | 'nicomedes-conchoid'
        | 'defective-hyperbola'
        | 'deltoid'
        | 'hippopede'
        | 'kappa'
        | 'limacon'
        | 'ovoid'
        | 'modified-burnside'
        | 'serpentine-quintic'
        | 'cayley-sextic';
      a?: number;
      b?: number;
      c?: number;
      model?: ModelId;
    };
    result: Entity;
  };
  'surface.named': {
    inputs: {
      name?:
        | 'clebsch'
        | 'cayley'
        | 'fermat'
        | 'whitney-umbrella'
        | 'monkey-saddle'
        | 'ding-dong'
        | 'roman'
        | 'kummer'
        | 'tanglecube'
        | 'tooth'
        | 'chair'
        | 'cross-cap';
      model?: ModelId;
    };
    result: Entity;
  };
  'extract.equation': {
    inputs: { equation?: string; parameters?: Readonly<Record<string, number>>; model?: ModelId };
    result: Entity;
  };
  'extract.combination': { inputs: { terms?: Readonly<Record<string, number>>; model?: ModelId }; result: Entity };
  'extract.operator': { inputs: { term?: string; reciprocal?: boolean; model?: ModelId }; result: Entity };
  'extract.coefficient': { inputs: { entity: Entity | Versor; term?: string }; result: number };
  'meet.intersect': { inputs: { entities: readonly (Entity | Versor)[] }; result: Entity };
  'meet.union': { inputs: { a: Entity | Versor; b: Entity | Versor }; result: Entity };
  'calculus.derivative': { inputs: { entity: Entity | Versor; direction?: Vector }; result: Entity };
  'model.convert': { inputs: { entity: Entity | Versor; model?: ModelId }; result: Entity };
  'transform.translate': { inputs: { entity: Entity | Versor; offset?: Vector }; result: Entity };
  'transform.rotate': {
    inputs: { entity: Entity | Versor; axis?: Vector; angle?: number; center?: Vector };
    result: Entity;
  };
  'transform.scale': { inputs: { entity: Entity | Versor; factor?: number; center?: Vector }; result: Entity };
  'transform.reflect': { inputs: { entity: Entity | Versor; mirror: Entity | Versor }; result: Entity };
  'transform.stretch': {
    inputs: { entity: Entity | Versor; direction?: Vector; factor?: number; center?: Vector };
    result: Entity;
  };
  'versor.translator': { inputs: { offset?: Vector; model?: ModelId }; result: Versor };
  'versor.rotor': { inputs: { axis?: Vector; angle?: number; center?: Vector; model?: ModelId }; result: Versor };
  'versor.dilator': { inputs: { factor?: number; center?: Vector; model?: ModelId }; result: Versor };
  'versor.motor': {
    inputs: { axis?: Vector; angle?: number; distance?: number; center?: Vector; model?: ModelId };
    result: Versor;
  };
  'versor.apply': { inputs: { versor: Versor; entity: Entity | Versor }; result: Entity };
  'versor.compose': { inputs: { versors: readonly Versor[] }; result: Versor };
  'versor.inverse': { inputs: { versor: Versor }; result: Versor };
  'versor.power': { inputs: { versor: Versor; exponent?: number }; result: Versor };
  'algebra.geometric': { inputs: { a: Entity | Versor; b: Entity | Versor }; result: Entity };
  'algebra.wedge': { inputs: { a: Entity | Versor; b: Entity | Versor }; result: Entity };
  'algebra.inner': { inputs: { a: Entity | Versor; b: Entity | Versor }; result: Entity };
  'algebra.commutator': { inputs: { a: Entity | Versor; b: Entity | Versor }; result: Entity };
  'algebra.add': { inputs: { a: Entity | Versor; b: Entity | Versor }; result: Entity };
  'algebra.subtract': { inputs: { a: Entity | Versor; b: Entity | Versor }; result: Entity };
  'algebra.dual': { inputs: { entity: Entity | Versor }; result: Entity };
  'algebra.undual': { inputs: { entity: Entity | Versor }; result: Entity };
  'algebra.reverse': { inputs: { entity: Entity | Versor }; result: Entity };
  'algebra.inverse': { inputs: { entity: Entity | Versor }; result: Entity };
  'algebra.scale': { inputs: { entity: Entity | Versor; factor?: number }; result: Entity };
  'algebra.grade': { inputs: { entity: Entity | Versor; grade?: number }; result: Entity };
  'algebra.blend': { inputs: { a: Entity | Versor; b: Entity | Versor; t?: number }; result: Entity };
  'algebra.basis': { inputs: { blade?: string; model?: ModelId }; result: Entity };
  'parkin.vector': { inputs: { position?: Vector; weight?: number; model?: ModelId }; result: Entity };
  'parkin.overbar': { inputs: { entity: Entity | Versor }; result: Entity };
  'parkin.plane-pair': {
    inputs: { normalA?: Vector; distanceA?: number; normalB?: Vector; distanceB?: number; model?: ModelId };
    result: Entity;
  };
  'parkin.two-blade': { inputs: { a?: Vector; b?: Vector; c?: Vector; d?: Vector; model?: ModelId }; result: Entity };
  'parkin.three-blade': {
    inputs: { a?: Vector; b?: Vector; c?: Vector; d?: Vector; e?: Vector; f?: Vector; model?: ModelId };
    result: Entity;
  };
  'measure.value': { inputs: { entity: Entity | Versor; position?: Vector }; result: number };
  'measure.contains': { inputs: { entity: Entity | Versor; position?: Vector }; result: boolean };
  'measure.points': { inputs: { entity: Entity | Versor }; result: Vector[] };
  'measure.curve': { inputs: { entity: Entity | Versor; radius?: number }; result: Curve };
  'measure.cylinder': { inputs: { entity: Entity | Versor }; result: { center: Vector; axis: Vector; radius: number } };
  'measure.flat': { inputs: { entity: Entity | Versor }; result: boolean };
}
