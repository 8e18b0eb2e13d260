import { describe, expect, it } from 'vitest';
import { regionAbout } from '../../../engine/geometry/solve/atlas';
import { gradientOf } from '../../../engine/geometry/solve/deflation';
import { realRoots } from '../../../engine/geometry/solve/real-roots';
import { expandEquation } from '../../../engine/language/domains/equation-values';
import { NAMED_SURFACES } from '../../../engine/models/named-surfaces';
import { finished } from '../../../engine/numeric/task';
import {
  curveOf,
  ellipsoid,
  equation,
  errorOf,
  meet,
  nameOf,
  node,
  plane,
  point,
  reflect,
  span,
  sphere,
  torus,
} from '../../support/build';
import { expectLength } from '../../support/euclid';

const MODEL_ID = /(\w*cga|parkin)-[23]d/g;
const convert = (entity, model) => node('model.convert', { entity, model });
const stretch = (entity) => node('transform.stretch', { entity });
const egg = ellipsoid([1, 2, 3]);
const conic = node('conic.ellipse');
const nine = Array.from({ length: 9 }, (_, i) => [Math.sin(i), Math.cos(2 * i), Math.sin(i * i)]);

describe('a refusal that names a model works in it', () => {
  it.each([
    ['dcga-3d', equation('x^7 = y z')],
    ['dcga-2d', equation('(x^2+y^2-1)^3 + 27x^2y^2 = 0')],
    ['qcga-3d', torus(4, 1)],
    ['parkin-2d', equation('y = x^3')],
    ['tcga-2d', equation('x + z = 1')],
    ['cga-3d', egg],
    ['dcga-3d', node('extract.operator', { term: 'x^4*y' })],
    ['dcga-3d', node('curve.named', { name: 'heart' })],
    ['dcga-2d', node('surface.named', { name: 'togliatti' })],
    ['dcga-3d', stretch(torus(4, 1))],
    ['4cga-3d', stretch(reflect(equation('x^3 = y z + 1'), sphere([0, 0, 0], 1)))],
    ['dcga-3d', span(nine)],
    ['parkin-3d', node('versor.translator')],
    ['qcga-3d', reflect(egg, sphere([0, 0, 0], 1))],
    ['qcga-3d', stretch(egg)],
    ['7cga-3d', node('project.orthographic', { conic, plane: plane([0, 1, 1], 0) })],
    ['6cga-3d', node('algebra.inner', { a: egg, b: point([1, 0, 0]) })],
    ['5cga-2d', node('algebra.basis')],
  ])('from %s (%#)', (model, call) => {
    const named = errorOf(call, model).match(MODEL_ID).at(-1);
    expect(named).not.toBe(model);
    expect(errorOf(call, named)).toBeUndefined();
  });
});

describe('other advice leads to a result', () => {
  const pipe = meet(torus(4, 1), egg);
  const cut = (entity) => meet(entity, plane([0, 0, 1], 0));
  const derivative = (entity) => node('calculus.derivative', { entity, direction: [0, 0, 1] });
  const sum = (a, b) => node('algebra.add', { a, b });
  const barth = node('surface.named', { name: 'barth' });
  const ball = sphere([0.3, 0, 0], 1);

  it.each([
    [/limit is 8.*each factor/, equation('x^5 (y^4 - x) = 0'), equation('y^4 = x')],
    [/limit is degree 8/, equation('x^40 = y'), equation('x^8 = y')],
    [/square both/, equation('sqrt(x^2+y^2) = z'), equation('x^2+y^2 = z^2')],
    [/multiply the roots out/, equation('x^(2/3) = y'), equation('x^2 = y^3')],
    [/before they are intersected/, derivative(pipe), meet(derivative(torus(4, 1)), egg)],
    [/derivative of a surface, and then cut/, derivative(cut(egg)), cut(derivative(torus(4, 1)))],
    [/before they are cut/, sum(cut(egg), cut(barth)), cut(sum(egg, barth))],
    [/before it is inverted/, stretch(reflect(barth, ball)), reflect(stretch(barth), ball)],
    [/a plane, a sphere, a line or a circle/, reflect(barth, egg), reflect(barth, equation('x^2+y^2+z^2=1'))],
  ])('%s', (advice, refused, advised) => {
    expect(errorOf(refused, '8cga-3d')).toMatch(advice);
    expect(nameOf(advised, '8cga-3d')).not.toMatch(/empty|zero|multivector/);
  });

  it('an inverse that is too high to draw has a section', () =>
    expect(nameOf(cut(reflect(barth, ball)), '6cga-3d')).toMatch(/curve/));

  it('a node of another model is joined by Convert', () => {
    const own = node('extract.equation', { equation: 'x^6+y^6+z^6=1', model: '6cga-3d' });
    expect(errorOf(meet(own, plane([0, 0, 1], 0)))).toMatch(/Convert/);
    expect(nameOf(meet(own, convert(plane([0, 0, 1], 0), '6cga-3d')))).toBe('sextic curve');
  });
});

describe('the classics have the singular points that they are known for', () => {
  it.each([
    ['togliatti', 31],
    ['barth', 50],
    ['chmutov', 144],
  ])('%s has %d finite nodes', (name, count) => {
    const polynomial = expandEquation(NAMED_SURFACES[name], new Map(), 3);
    const system = { equations: [...gradientOf(polynomial), polynomial], size: 1, budget: 1e5 };
    expect(finished(realRoots(system, [regionAbout({ center: [0, 0, 0], radius: 12 })])).simple).toHaveLength(count);
  });

  it.each([
    ['astroid', 6],
    ['nephroid', 24],
    ['lemniscate', 7.416299],
    ['trifolium', 6.682447],
    ['quadrifolium', 9.688448],
    ['five-petal-rose', 10.505022],
  ])('the %s has its length', (name, length) =>
    expectLength(curveOf(node('curve.named', { name }), 9, '6cga-2d'), length),
  );
});
