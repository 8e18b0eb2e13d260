import { describe, expect, it } from 'vitest';
import { openGraph } from '../../nodes/library';
import { equation, fileOf, meet, node, plane, sphere, translate } from '../support/build';
import { tally, unlike } from '../support/tally';

const listed = (text) => text.split(';').map((part) => part.trim());
const PLANES = listed('z=0; z=1; x=0; x=1; x=2; y=x; z=x; x+y+z=1; x+y+z=3; z=x+1; 3z=4x');
const QUADRICS =
  listed(`x^2+y^2+z^2=4; x^2+y^2+z^2=1; x^2+y^2+z^2=2z; x^2+y^2+z^2=9; x^2+4y^2+9z^2=36; x^2+y^2+4z^2=4; x^2+y^2=1; x^2+z^2=1;
  x^2+y^2=2x; y^2+z^2=4; x^2+y^2=z^2; x y=z^2; z=x y; z=x^2-y^2; z=x^2+y^2; z=2-x^2-y^2; y=x^2; x^2+y^2-z^2=1; z^2-x^2-y^2=1; x y=1; x y+y z+z x=0`);
const HIGHER =
  listed(`(x^2+y^2+z^2+3)^2=16(x^2+y^2); (x^2+y^2+z^2)^2=4(x^2+y^2); x y z=1; z=x^3-3x y^2; x^2=y^2 z; x^3+y^3+z^3=1;
  x^2+y^2+z^2+2x y z=1; x^2 y^2+y^2 z^2+z^2 x^2=x y z; x^4+y^4+z^4=1; x^2+y^2=z^2-z^3`);

/** Each is true of the same points. Which one is said depends on the blades that the model holds them in. */
const plainly = (name) =>
  name
    .replace('spherical', 'space')
    .replace('flat point', 'point')
    .replace(/^(parallel|crossing) lines/, 'two lines');

/** The intersection where it is typed, which a motion and another model must leave alike. */
function comparedWith(texts, [first, second], move) {
  const { id, document } = fileOf(meet(...texts.map((text) => equation(text))), first);
  const nodes = [...document.nodes, { id: 'points', type: 'measure.points', inputs: { entity: { from: id } } }];
  const graph = openGraph(JSON.stringify({ ...document, nodes }));
  const { shape: name, doubt } = graph.value(id);
  return {
    about: `${texts.join(' and ')}, ${move.text}, against ${first}`,
    model: second,
    entity: doubt ? undefined : meet(...texts.map((text) => move.entity(equation(text)))),
    faultOf: (shape, read) =>
      (plainly(shape) !== plainly(name) && `was "${name}"`) ||
      (/point/.test(name) &&
        !/infinity/.test(name) &&
        unlike(read('points'), graph.value('points').map(move.point), 1e-4)),
  };
}

describe('a sphere that cuts a surface in a circle and touches it too', () => {
  const SECTIONS = [
    ['x^2+y^2+z^2=2z', 'x^2+y^2=z^2'],
    ['x^2+y^2+z^2=4', 'z=2-x^2-y^2'],
  ].map((texts) => meet(...texts.map((text) => equation(text))));
  const shapeIn = (model, entity) => {
    const { id, document } = fileOf(entity, model);
    return openGraph(JSON.stringify(document)).value(id).shape;
  };

  it.each(['dcga-3d', 'tcga-3d', '5cga-3d', 'qcga-3d', 'parkin-3d'])('names both in %s', (model) => {
    for (const section of SECTIONS) {
      expect(shapeIn(model, section)).toBe('circle and point');
      expect(shapeIn(model, translate(section, [1, 2, 3]))).toBe('circle and point');
    }
  });

  it('is told from the handle point of an inverted circle', () => {
    const section = meet(equation('x^2+y^2=1'), plane([0, 0, 1], 0));
    expect(shapeIn('dcga-3d', node('transform.reflect', { entity: section, mirror: sphere([0, 0, 2], 1) }))).toBe(
      'circle',
    );
  });
});

describe('an intersection keeps its name and its points when it is moved, and in another model', () => {
  it('planes and quadrics', () =>
    tally(100, ({ pick, some, motion }) =>
      comparedWith(
        [pick(QUADRICS), ...some([...PLANES, ...QUADRICS], pick([1, 1, 2]))],
        some(['dcga-3d', 'qcga-3d', 'parkin-3d', 'tcga-3d', '5cga-3d'], 2),
        motion(3),
      ),
    ));

  it('cubics and quartics', () =>
    tally(30, ({ pick, some, motion }) =>
      comparedWith(
        [pick(HIGHER), ...some([...PLANES, ...QUADRICS], pick([1, 1, 2]))],
        some(['4cga-3d', '5cga-3d'], 2),
        motion(3),
      ),
    ));
});
