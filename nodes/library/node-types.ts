// Written by `npm run docs`, from the nodes' definitions.
import type { PublicCurve, PublicEntity, PublicVector, PublicVersor } from './types.js';

export type ModelId =
  | 'dcga-3d'
  | 'cga-3d'
  | 'tcga-3d'
  | '4cga-3d'
  | '5cga-3d'
  | '6cga-3d'
  | '7cga-3d'
  | '8cga-3d'
  | 'qcga-3d'
  | 'parkin-3d'
  | 'tcga-2d'
  | 'dcga-2d'
  | 'cga-2d'
  | '4cga-2d'
  | '5cga-2d'
  | '6cga-2d'
  | '7cga-2d'
  | '8cga-2d'
  | 'parkin-2d';

/** What each node takes and gives. docs/nodes.md explains them. */
export interface NodeTypes {
  'input.number': { inputs: { value?: number; min?: number; max?: number; step?: number }; result: number };
  'input.vector': { inputs: { x?: number; y?: number; z?: number }; result: PublicVector };
  'input.range': { inputs: { start?: number; end?: number; count?: number }; result: number[] };
  'input.points': { inputs: { points?: readonly PublicVector[] | string }; result: PublicVector[] };
  'input.expression': {
    inputs: { expression?: string; parameters?: Readonly<Record<string, number>> };
    result: number;
  };
  'point.embed': { inputs: { position?: PublicVector; model?: ModelId }; result: PublicEntity };
  'point.origin': { inputs: { model?: ModelId }; result: PublicEntity };
  'point.infinity': { inputs: { model?: ModelId }; result: PublicEntity };
  'span.points': {
    inputs: { points: readonly (PublicEntity | PublicVersor)[]; flat?: boolean; each?: boolean };
    result: PublicEntity;
  };
  'point.position': { inputs: { entity: PublicEntity | PublicVersor }; result: PublicVector };
  'point.distance': { inputs: { a: PublicEntity | PublicVersor; b: PublicEntity | PublicVersor }; result: number };
  'standard.sphere': { inputs: { center?: PublicVector; radius?: number; model?: ModelId }; result: PublicEntity };
  'standard.plane': { inputs: { normal?: PublicVector; distance?: number; model?: ModelId }; result: PublicEntity };
  'standard.line': {
    inputs: { point?: PublicVector; direction?: PublicVector; model?: ModelId };
    result: PublicEntity;
  };
  'standard.circle': {
    inputs: { center?: PublicVector; normal?: PublicVector; radius?: number; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.ellipsoid': {
    inputs: { center?: PublicVector; radii?: PublicVector; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.cylinder': {
    inputs: { center?: PublicVector; radii?: PublicVector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.cone': {
    inputs: { center?: PublicVector; radii?: PublicVector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.elliptic-paraboloid': {
    inputs: { center?: PublicVector; radii?: PublicVector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.hyperbolic-paraboloid': {
    inputs: { center?: PublicVector; radii?: PublicVector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.hyperboloid-one-sheet': {
    inputs: { center?: PublicVector; radii?: PublicVector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.hyperboloid-two-sheets': {
    inputs: { center?: PublicVector; radii?: PublicVector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.parabolic-cylinder': {
    inputs: { center?: PublicVector; radii?: PublicVector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.hyperbolic-cylinder': {
    inputs: { center?: PublicVector; radii?: PublicVector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.crossing-planes': {
    inputs: { center?: PublicVector; radii?: PublicVector; axis?: 'x' | 'y' | 'z'; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.parallel-planes': {
    inputs: { axis?: 'x' | 'y' | 'z'; first?: number; second?: number; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.spheroid': {
    inputs: { center?: PublicVector; axis?: PublicVector; radius?: number; lambda?: number; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.generalised-spheroid': {
    inputs: {
      center?: PublicVector;
      radius?: number;
      axes?: readonly PublicVector[];
      lambdas?: readonly number[];
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'cyclide.torus': { inputs: { major?: number; minor?: number; model?: ModelId }; result: PublicEntity };
  'cyclide.dupin': { inputs: { major?: number; r1?: number; r2?: number; model?: ModelId }; result: PublicEntity };
  'cyclide.horned': { inputs: { major?: number; r1?: number; r2?: number; model?: ModelId }; result: PublicEntity };
  'conic.ellipse': { inputs: { center?: PublicVector; radii?: PublicVector; model?: ModelId }; result: PublicEntity };
  'conic.parabola': { inputs: { center?: PublicVector; radii?: PublicVector; model?: ModelId }; result: PublicEntity };
  'conic.hyperbola': { inputs: { center?: PublicVector; radii?: PublicVector; model?: ModelId }; result: PublicEntity };
  'project.orthographic': {
    inputs: { conic: PublicEntity | PublicVersor; plane: PublicEntity | PublicVersor };
    result: { out: PublicEntity; cylinder: PublicEntity };
  };
  'project.perspective': {
    inputs: { conic: PublicEntity | PublicVersor; plane: PublicEntity | PublicVersor; eye?: PublicVector };
    result: { out: PublicEntity; cone: PublicEntity };
  };
  'curve.named': {
    inputs: {
      name?:
        | 'apollonian-cubic'
        | 'astroid'
        | 'cardioid'
        | 'cartesian-oval'
        | 'cassini-oval'
        | 'cayley-sextic'
        | 'cissoid'
        | 'nicomedes-conchoid'
        | 'cubic-egg'
        | 'defective-hyperbola'
        | 'deltoid'
        | 'durer-conchoid'
        | 'folium'
        | 'heart'
        | 'hippopede'
        | 'kappa'
        | 'lemniscate'
        | 'limacon'
        | 'modified-burnside'
        | 'nephroid'
        | 'newton-egg'
        | 'nodal-cubic'
        | 'ovoid'
        | 'right-strophoid'
        | 'trifolium'
        | 'quadrifolium'
        | 'five-petal-rose'
        | 'serpentine'
        | 'serpentine-quintic'
        | 'trident'
        | 'trott'
        | 'witch-of-agnesi';
      a?: number;
      b?: number;
      c?: number;
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'surface.named': {
    inputs: {
      name?:
        | 'barth'
        | 'cayley'
        | 'chair'
        | 'chmutov'
        | 'clebsch'
        | 'cross-cap'
        | 'ding-dong'
        | 'fermat'
        | 'heart'
        | 'kummer'
        | 'monkey-saddle'
        | 'roman'
        | 'tanglecube'
        | 'togliatti'
        | 'tooth'
        | 'whitney-umbrella';
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'extract.equation': {
    inputs: { equation?: string; parameters?: Readonly<Record<string, number>>; model?: ModelId };
    result: PublicEntity;
  };
  'extract.combination': {
    inputs: { terms?: Readonly<Record<string, number>>; model?: ModelId };
    result: PublicEntity;
  };
  'extract.operator': { inputs: { term?: string; reciprocal?: boolean; model?: ModelId }; result: PublicEntity };
  'extract.coefficient': { inputs: { entity: PublicEntity | PublicVersor; term?: string }; result: number };
  'meet.intersect': {
    inputs: { entities: readonly (PublicEntity | PublicVersor)[]; each?: boolean };
    result: PublicEntity;
  };
  'meet.union': { inputs: { a: PublicEntity | PublicVersor; b: PublicEntity | PublicVersor }; result: PublicEntity };
  'calculus.derivative': {
    inputs: { entity: PublicEntity | PublicVersor; direction?: PublicVector };
    result: PublicEntity;
  };
  'model.convert': { inputs: { entity: PublicEntity | PublicVersor; model?: ModelId }; result: PublicEntity };
  'transform.translate': {
    inputs: { entity: PublicEntity | PublicVersor; offset?: PublicVector };
    result: PublicEntity;
  };
  'transform.rotate': {
    inputs: { entity: PublicEntity | PublicVersor; axis?: PublicVector; angle?: number; center?: PublicVector };
    result: PublicEntity;
  };
  'transform.scale': {
    inputs: { entity: PublicEntity | PublicVersor; factor?: number; center?: PublicVector };
    result: PublicEntity;
  };
  'transform.reflect': {
    inputs: { entity: PublicEntity | PublicVersor; mirror: PublicEntity | PublicVersor };
    result: PublicEntity;
  };
  'transform.stretch': {
    inputs: { entity: PublicEntity | PublicVersor; direction?: PublicVector; factor?: number; center?: PublicVector };
    result: PublicEntity;
  };
  'versor.translator': { inputs: { offset?: PublicVector; model?: ModelId }; result: PublicVersor };
  'versor.rotor': {
    inputs: { axis?: PublicVector; angle?: number; center?: PublicVector; model?: ModelId };
    result: PublicVersor;
  };
  'versor.dilator': { inputs: { factor?: number; center?: PublicVector; model?: ModelId }; result: PublicVersor };
  'versor.motor': {
    inputs: { axis?: PublicVector; angle?: number; distance?: number; center?: PublicVector; model?: ModelId };
    result: PublicVersor;
  };
  'versor.apply': { inputs: { versor: PublicVersor; entity: PublicEntity | PublicVersor }; result: PublicEntity };
  'versor.compose': { inputs: { versors: readonly PublicVersor[] }; result: PublicVersor };
  'versor.inverse': { inputs: { versor: PublicVersor }; result: PublicVersor };
  'versor.power': { inputs: { versor: PublicVersor; exponent?: number }; result: PublicVersor };
  'algebra.geometric': {
    inputs: { a: PublicEntity | PublicVersor; b: PublicEntity | PublicVersor };
    result: PublicEntity;
  };
  'algebra.wedge': { inputs: { a: PublicEntity | PublicVersor; b: PublicEntity | PublicVersor }; result: PublicEntity };
  'algebra.inner': { inputs: { a: PublicEntity | PublicVersor; b: PublicEntity | PublicVersor }; result: PublicEntity };
  'algebra.commutator': {
    inputs: { a: PublicEntity | PublicVersor; b: PublicEntity | PublicVersor };
    result: PublicEntity;
  };
  'algebra.add': { inputs: { a: PublicEntity | PublicVersor; b: PublicEntity | PublicVersor }; result: PublicEntity };
  'algebra.subtract': {
    inputs: { a: PublicEntity | PublicVersor; b: PublicEntity | PublicVersor };
    result: PublicEntity;
  };
  'algebra.dual': { inputs: { entity: PublicEntity | PublicVersor }; result: PublicEntity };
  'algebra.undual': { inputs: { entity: PublicEntity | PublicVersor }; result: PublicEntity };
  'algebra.reverse': { inputs: { entity: PublicEntity | PublicVersor }; result: PublicEntity };
  'algebra.inverse': { inputs: { entity: PublicEntity | PublicVersor }; result: PublicEntity };
  'algebra.scale': { inputs: { entity: PublicEntity | PublicVersor; factor?: number }; result: PublicEntity };
  'algebra.grade': { inputs: { entity: PublicEntity | PublicVersor; grade?: number }; result: PublicEntity };
  'algebra.blend': {
    inputs: { a: PublicEntity | PublicVersor; b: PublicEntity | PublicVersor; t?: number };
    result: PublicEntity;
  };
  'algebra.basis': { inputs: { blade?: string; model?: ModelId }; result: PublicEntity };
  'parkin.vector': { inputs: { position?: PublicVector; weight?: number; model?: ModelId }; result: PublicEntity };
  'parkin.overbar': { inputs: { entity: PublicEntity | PublicVersor }; result: PublicEntity };
  'parkin.plane-pair': {
    inputs: { normalA?: PublicVector; distanceA?: number; normalB?: PublicVector; distanceB?: number; model?: ModelId };
    result: PublicEntity;
  };
  'parkin.two-blade': {
    inputs: { a?: PublicVector; b?: PublicVector; c?: PublicVector; d?: PublicVector; model?: ModelId };
    result: PublicEntity;
  };
  'parkin.three-blade': {
    inputs: {
      a?: PublicVector;
      b?: PublicVector;
      c?: PublicVector;
      d?: PublicVector;
      e?: PublicVector;
      f?: PublicVector;
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'measure.value': { inputs: { entity: PublicEntity | PublicVersor; position?: PublicVector }; result: number };
  'measure.contains': { inputs: { entity: PublicEntity | PublicVersor; position?: PublicVector }; result: boolean };
  'measure.points': { inputs: { entity: PublicEntity | PublicVersor }; result: PublicVector[] };
  'measure.curve': { inputs: { entity: PublicEntity | PublicVersor; radius?: number }; result: PublicCurve };
  'measure.cylinder': {
    inputs: { entity: PublicEntity | PublicVersor };
    result: { center: PublicVector; axis: PublicVector; radius: number };
  };
  'measure.flat': { inputs: { entity: PublicEntity | PublicVersor }; result: boolean };
}
