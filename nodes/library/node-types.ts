// Written by `npm run docs`, from the nodes' definitions.
import type { PublicCurve, PublicEntity, PublicValue, PublicVector, PublicVersor } from './types.js';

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
  'input.points': { inputs: { points?: readonly (PublicVector | PublicEntity)[] | string }; result: PublicVector[] };
  'input.expression': {
    inputs: { expression?: string; parameters?: Readonly<Record<string, number>> };
    result: number;
  };
  'point.embed': { inputs: { position?: PublicVector | PublicEntity; model?: ModelId }; result: PublicEntity };
  'point.origin': { inputs: { model?: ModelId }; result: PublicEntity };
  'point.infinity': { inputs: { model?: ModelId }; result: PublicEntity };
  'span.points': {
    inputs: { points: readonly (PublicEntity | PublicVersor | PublicVector)[]; flat?: boolean; each?: boolean };
    result: PublicEntity;
  };
  'fit.points': {
    inputs: {
      points: readonly (PublicVector | PublicEntity)[];
      shape?:
        | 'line'
        | 'plane'
        | 'circle'
        | 'sphere'
        | 'ellipse'
        | 'conic'
        | 'cylinder'
        | 'cone'
        | 'ellipsoid'
        | 'quadric'
        | 'torus'
        | 'cyclide'
        | 'cubic'
        | 'any';
      robust?: boolean;
      model?: ModelId;
    };
    result: {
      out: PublicEntity;
      rms: number;
      distances: number[];
      nearest: PublicVector[];
      kept: boolean[];
      cloud: PublicVector[];
    };
  };
  'point.position': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: PublicVector };
  'point.distance': {
    inputs: { a: PublicEntity | PublicVersor | PublicVector; b: PublicEntity | PublicVersor | PublicVector };
    result: number;
  };
  'standard.sphere': {
    inputs: { center?: PublicVector | PublicEntity; radius?: number; model?: ModelId };
    result: PublicEntity;
  };
  'standard.plane': {
    inputs: { normal?: PublicVector | PublicEntity; distance?: number; model?: ModelId };
    result: PublicEntity;
  };
  'standard.line': {
    inputs: { point?: PublicVector | PublicEntity; direction?: PublicVector | PublicEntity; model?: ModelId };
    result: PublicEntity;
  };
  'standard.circle': {
    inputs: {
      center?: PublicVector | PublicEntity;
      normal?: PublicVector | PublicEntity;
      radius?: number;
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'quadric.ellipsoid': {
    inputs: { center?: PublicVector | PublicEntity; radii?: PublicVector | PublicEntity; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.cylinder': {
    inputs: {
      center?: PublicVector | PublicEntity;
      radii?: PublicVector | PublicEntity;
      axis?: 'x' | 'y' | 'z';
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'quadric.cone': {
    inputs: {
      center?: PublicVector | PublicEntity;
      radii?: PublicVector | PublicEntity;
      axis?: 'x' | 'y' | 'z';
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'quadric.elliptic-paraboloid': {
    inputs: {
      center?: PublicVector | PublicEntity;
      radii?: PublicVector | PublicEntity;
      axis?: 'x' | 'y' | 'z';
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'quadric.hyperbolic-paraboloid': {
    inputs: {
      center?: PublicVector | PublicEntity;
      radii?: PublicVector | PublicEntity;
      axis?: 'x' | 'y' | 'z';
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'quadric.hyperboloid-one-sheet': {
    inputs: {
      center?: PublicVector | PublicEntity;
      radii?: PublicVector | PublicEntity;
      axis?: 'x' | 'y' | 'z';
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'quadric.hyperboloid-two-sheets': {
    inputs: {
      center?: PublicVector | PublicEntity;
      radii?: PublicVector | PublicEntity;
      axis?: 'x' | 'y' | 'z';
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'quadric.parabolic-cylinder': {
    inputs: {
      center?: PublicVector | PublicEntity;
      radii?: PublicVector | PublicEntity;
      axis?: 'x' | 'y' | 'z';
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'quadric.hyperbolic-cylinder': {
    inputs: {
      center?: PublicVector | PublicEntity;
      radii?: PublicVector | PublicEntity;
      axis?: 'x' | 'y' | 'z';
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'quadric.crossing-planes': {
    inputs: {
      center?: PublicVector | PublicEntity;
      radii?: PublicVector | PublicEntity;
      axis?: 'x' | 'y' | 'z';
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'quadric.parallel-planes': {
    inputs: { axis?: 'x' | 'y' | 'z'; first?: number; second?: number; model?: ModelId };
    result: PublicEntity;
  };
  'quadric.spheroid': {
    inputs: {
      center?: PublicVector | PublicEntity;
      axis?: PublicVector | PublicEntity;
      radius?: number;
      lambda?: number;
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'quadric.generalised-spheroid': {
    inputs: {
      center?: PublicVector | PublicEntity;
      radius?: number;
      axes?: readonly (PublicVector | PublicEntity)[];
      lambdas?: readonly number[];
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'cyclide.torus': { inputs: { major?: number; minor?: number; model?: ModelId }; result: PublicEntity };
  'cyclide.dupin': { inputs: { major?: number; r1?: number; r2?: number; model?: ModelId }; result: PublicEntity };
  'cyclide.horned': { inputs: { major?: number; r1?: number; r2?: number; model?: ModelId }; result: PublicEntity };
  'conic.ellipse': {
    inputs: { center?: PublicVector | PublicEntity; radii?: PublicVector | PublicEntity; model?: ModelId };
    result: PublicEntity;
  };
  'conic.parabola': {
    inputs: { center?: PublicVector | PublicEntity; radii?: PublicVector | PublicEntity; model?: ModelId };
    result: PublicEntity;
  };
  'conic.hyperbola': {
    inputs: { center?: PublicVector | PublicEntity; radii?: PublicVector | PublicEntity; model?: ModelId };
    result: PublicEntity;
  };
  'project.orthographic': {
    inputs: { conic: PublicEntity | PublicVersor | PublicVector; plane: PublicEntity | PublicVersor | PublicVector };
    result: { out: PublicEntity; cylinder: PublicEntity };
  };
  'project.perspective': {
    inputs: {
      conic: PublicEntity | PublicVersor | PublicVector;
      plane: PublicEntity | PublicVersor | PublicVector;
      eye?: PublicVector | PublicEntity;
    };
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
  'extract.coefficient': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; term?: string };
    result: number;
  };
  'meet.intersect': {
    inputs: { entities: readonly (PublicEntity | PublicVersor | PublicVector)[]; each?: boolean };
    result: PublicEntity;
  };
  'meet.union': {
    inputs: { a: PublicEntity | PublicVersor | PublicVector; b: PublicEntity | PublicVersor | PublicVector };
    result: PublicEntity;
  };
  'calculus.derivative': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; direction?: PublicVector | PublicEntity };
    result: PublicEntity;
  };
  'model.convert': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; model?: ModelId };
    result: PublicEntity;
  };
  'transform.translate': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; offset?: PublicVector | PublicEntity };
    result: PublicEntity;
  };
  'transform.rotate': {
    inputs: {
      entity: PublicEntity | PublicVersor | PublicVector;
      axis?: PublicVector | PublicEntity;
      angle?: number;
      center?: PublicVector | PublicEntity;
    };
    result: PublicEntity;
  };
  'transform.scale': {
    inputs: {
      entity: PublicEntity | PublicVersor | PublicVector;
      factor?: number;
      center?: PublicVector | PublicEntity;
    };
    result: PublicEntity;
  };
  'transform.reflect': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; mirror: PublicEntity | PublicVersor | PublicVector };
    result: PublicEntity;
  };
  'transform.stretch': {
    inputs: {
      entity: PublicEntity | PublicVersor | PublicVector;
      direction?: PublicVector | PublicEntity;
      factor?: number;
      center?: PublicVector | PublicEntity;
    };
    result: PublicEntity;
  };
  'versor.translator': { inputs: { offset?: PublicVector | PublicEntity; model?: ModelId }; result: PublicVersor };
  'versor.rotor': {
    inputs: {
      axis?: PublicVector | PublicEntity;
      angle?: number;
      center?: PublicVector | PublicEntity;
      model?: ModelId;
    };
    result: PublicVersor;
  };
  'versor.dilator': {
    inputs: { factor?: number; center?: PublicVector | PublicEntity; model?: ModelId };
    result: PublicVersor;
  };
  'versor.motor': {
    inputs: {
      axis?: PublicVector | PublicEntity;
      angle?: number;
      distance?: number;
      center?: PublicVector | PublicEntity;
      model?: ModelId;
    };
    result: PublicVersor;
  };
  'versor.apply': {
    inputs: { versor: PublicVersor; entity: PublicEntity | PublicVersor | PublicVector };
    result: PublicEntity;
  };
  'versor.compose': { inputs: { versors: readonly PublicVersor[] }; result: PublicVersor };
  'versor.inverse': { inputs: { versor: PublicVersor }; result: PublicVersor };
  'versor.power': { inputs: { versor: PublicVersor; exponent?: number }; result: PublicVersor };
  'algebra.formula': {
    inputs: { formula?: string; parameters?: Readonly<Record<string, PublicValue>>; model?: ModelId };
    result: { out: PublicEntity; number: number; versor: PublicVersor };
  };
  'algebra.geometric': {
    inputs: { a: PublicEntity | PublicVersor | PublicVector; b: PublicEntity | PublicVersor | PublicVector };
    result: PublicEntity;
  };
  'algebra.wedge': {
    inputs: { a: PublicEntity | PublicVersor | PublicVector; b: PublicEntity | PublicVersor | PublicVector };
    result: PublicEntity;
  };
  'algebra.inner': {
    inputs: { a: PublicEntity | PublicVersor | PublicVector; b: PublicEntity | PublicVersor | PublicVector };
    result: PublicEntity;
  };
  'algebra.commutator': {
    inputs: { a: PublicEntity | PublicVersor | PublicVector; b: PublicEntity | PublicVersor | PublicVector };
    result: PublicEntity;
  };
  'algebra.add': {
    inputs: { a: PublicEntity | PublicVersor | PublicVector; b: PublicEntity | PublicVersor | PublicVector };
    result: PublicEntity;
  };
  'algebra.subtract': {
    inputs: { a: PublicEntity | PublicVersor | PublicVector; b: PublicEntity | PublicVersor | PublicVector };
    result: PublicEntity;
  };
  'algebra.dual': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: PublicEntity };
  'algebra.undual': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: PublicEntity };
  'algebra.reverse': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: PublicEntity };
  'algebra.inverse': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: PublicEntity };
  'algebra.scale': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; factor?: number };
    result: PublicEntity;
  };
  'algebra.grade': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; grade?: number };
    result: PublicEntity;
  };
  'algebra.blend': {
    inputs: {
      a: PublicEntity | PublicVersor | PublicVector;
      b: PublicEntity | PublicVersor | PublicVector;
      t?: number;
    };
    result: PublicEntity;
  };
  'algebra.basis': { inputs: { blade?: string; model?: ModelId }; result: PublicEntity };
  'parkin.vector': {
    inputs: { position?: PublicVector | PublicEntity; weight?: number; model?: ModelId };
    result: PublicEntity;
  };
  'parkin.overbar': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: PublicEntity };
  'parkin.plane-pair': {
    inputs: {
      normalA?: PublicVector | PublicEntity;
      distanceA?: number;
      normalB?: PublicVector | PublicEntity;
      distanceB?: number;
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'parkin.two-blade': {
    inputs: {
      a?: PublicVector | PublicEntity;
      b?: PublicVector | PublicEntity;
      c?: PublicVector | PublicEntity;
      d?: PublicVector | PublicEntity;
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'parkin.three-blade': {
    inputs: {
      a?: PublicVector | PublicEntity;
      b?: PublicVector | PublicEntity;
      c?: PublicVector | PublicEntity;
      d?: PublicVector | PublicEntity;
      e?: PublicVector | PublicEntity;
      f?: PublicVector | PublicEntity;
      model?: ModelId;
    };
    result: PublicEntity;
  };
  'measure.center': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: PublicVector };
  'measure.radius': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: number };
  'measure.radii': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: number[] };
  'measure.axis': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: PublicVector };
  'measure.foci': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: PublicVector[] };
  'measure.length': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: number };
  'measure.angle': {
    inputs: { a: PublicEntity | PublicVersor | PublicVector; b: PublicEntity | PublicVersor | PublicVector };
    result: number;
  };
  'measure.named': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; name?: string };
    result: PublicValue;
  };
  'measure.label': {
    inputs: { value?: number; position?: PublicVector | PublicEntity; text?: string; digits?: number };
    result: PublicVector[];
  };
  'measure.value': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; position?: PublicVector | PublicEntity };
    result: number;
  };
  'measure.contains': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; position?: PublicVector | PublicEntity };
    result: boolean;
  };
  'measure.points': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: PublicVector[] };
  'measure.curve': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; radius?: number };
    result: PublicCurve;
  };
  'measure.cylinder': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector };
    result: { center: PublicVector; axis: PublicVector; radius: number };
  };
  'measure.flat': { inputs: { entity: PublicEntity | PublicVersor | PublicVector }; result: boolean };
  'local.nearest': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; position?: PublicVector | PublicEntity };
    result: { out: PublicVector; distance: number };
  };
  'local.tangent': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; position?: PublicVector | PublicEntity };
    result: { out: PublicEntity; normal: PublicVector };
  };
  'local.curvature': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; position?: PublicVector | PublicEntity };
    result: { gaussian: number; mean: number; curvature: number; circle: PublicEntity };
  };
  'local.polar': {
    inputs: { entity: PublicEntity | PublicVersor | PublicVector; position?: PublicVector | PublicEntity };
    result: PublicEntity;
  };
  'list.item': { inputs: { list: readonly PublicValue[]; index?: number }; result: PublicValue };
  'list.length': { inputs: { list: readonly PublicValue[] }; result: number };
  'list.join': { inputs: { list: readonly PublicValue[] }; result: PublicValue[] };
  'list.filter': { inputs: { list: readonly PublicValue[]; keep: readonly boolean[] }; result: PublicValue[] };
  'list.color': {
    inputs: {
      list: readonly PublicValue[];
      by?: readonly number[];
      palette?: 'rainbow' | 'heat' | 'blue to red' | 'distinct';
    };
    result: PublicValue[];
  };
  'logic.compare': { inputs: { a?: number; relation?: '<' | '<=' | '=' | '>=' | '>'; b?: number }; result: boolean };
  'logic.switch': { inputs: { condition?: boolean; then?: PublicValue; otherwise?: PublicValue }; result: PublicValue };
  'vector.split': { inputs: { vector?: PublicVector | PublicEntity }; result: { x: number; y: number; z: number } };
  'curve.polyline': {
    inputs: { points: readonly (PublicVector | PublicEntity)[]; closed?: boolean };
    result: PublicCurve;
  };
}
