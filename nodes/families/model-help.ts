import type { Model } from '../../engine/models/shared/model';
import { parkinPaper } from '../define/citations';
import { statementOf, type NodeDefinition } from '../define/definition';
import { statementTex } from './statement-tex';

/** A definition gives these for DCGA, or for the only model that has the node. */
export type NodeHelp = Pick<NodeDefinition, 'summary' | 'formula' | 'source'>;

type Table = Readonly<Record<string, Partial<NodeHelp>>>;

const tex = String.raw;
const hitzer = (place: string): string => `Hitzer 2019, ${place}`;

const QCGA_TRANSLATOR = { source: hitzer('(86) to (92)') };
const QCGA_ROTOR = { source: hitzer('(73) to (82)') };

const QCGA: Table = {
  'point.embed': {
    source: hitzer('(46)'),
  },
  'point.origin': {
    formula: tex`\mathbf e_o = \mathbf e_{o1} + \mathbf e_{o2} + \mathbf e_{o3}`,
    source: hitzer('(2)'),
  },
  'point.infinity': {
    formula: tex`\mathbf e_\infty = \tfrac13 (\mathbf e_{\infty1} + \mathbf e_{\infty2} + \mathbf e_{\infty3})`,
    source: hitzer('(2)'),
  },
  'point.distance': { formula: tex`d^2 = -2\,\mathbf P \cdot \mathbf Q`, source: hitzer('(48)') },
  'span.points': {
    formula: tex`\mathbf P_1 \wedge \dots \wedge \mathbf P_n \;(\wedge\, \mathbf I_\infty^\triangleright)`,
    source: hitzer('(51) to (57), and (66)'),
  },
  'standard.sphere': {
    summary: 'A sphere, as a vector.',
    source: hitzer('(50)'),
  },
  'standard.plane': {
    summary: 'A plane, as a vector.',
  },
  'standard.line': { source: hitzer('(71)') },
  'standard.circle': { source: hitzer('(71)') },
  'meet.intersect': {
    summary: 'Where quadrics meet: two in a curve, and three in up to eight points.',
    formula: tex`\mathbf X = \mathbf Q_1 \wedge \dots \wedge \mathbf Q_n`,
    source: hitzer('(71)'),
  },
  'calculus.derivative': {
    formula: tex`\partial_x \mathbf Q = \mathbf e_1 (\mathbf e_{\infty1} + \mathbf e_{\infty4} + \mathbf e_{\infty5}) \times \mathbf Q`,
  },
  'transform.translate': QCGA_TRANSLATOR,
  'versor.translator': QCGA_TRANSLATOR,
  'transform.rotate': QCGA_ROTOR,
  'versor.rotor': QCGA_ROTOR,
  'algebra.dual': {
    summary:
      'The same points in the other form. Of an OPNS entity it is the undual, since this formula would give zero.',
    formula: tex`-\tfrac13\,(\mathbf X\,\mathbf I) \cdot \mathbf I_\infty^\triangleright`,
    source: hitzer('(72)'),
  },
  'algebra.undual': {
    summary: 'The same points in the other form. Of an IPNS entity it is the dual, since this formula would lose them.',
    formula: tex`(\mathbf X \wedge \mathbf I_o^\triangleright)\,\mathbf I^{-1}`,
    source: hitzer('(68)'),
  },
};

const IN_TABLE = { source: parkinPaper('table 2.11') };
const PARKIN: Table = {
  'point.embed': { summary: 'A point, as a sphere of radius 0.', ...IN_TABLE },
  'standard.sphere': { summary: 'A sphere, as a bivector.', ...IN_TABLE },
  'standard.plane': { summary: 'A plane, as a bivector.', ...IN_TABLE },
  'standard.line': { summary: 'A line, as a cylinder of radius 0.', ...IN_TABLE },
  'meet.intersect': {
    summary: 'Where the three 2-blades a∧b, a∧c and b∧c meet.',
    formula: tex`a \wedge b \wedge c`,
    source: parkinPaper('(4.3)'),
  },
  'transform.translate': { source: parkinPaper('(6.15)') },
  'transform.rotate': { source: parkinPaper('(6.3)') },
  'versor.rotor': {
    summary: 'The versor of a rotation about a line through the origin.',
    source: parkinPaper('(6.3)'),
  },
  'measure.value': {
    summary: "A quadric's function at a point, with Parkin's sign: minus that of the usual equation.",
    formula: tex`F(p) = (p \wedge \overline p) \cdot E`,
  },
  'measure.contains': { formula: tex`(p \wedge \overline p) \cdot E = 0` },
  'algebra.basis': { summary: 'One blade of the basis.' },
};

/** Formulas in extraction operators, in coordinates or in whole versors. They hold in every model that has the node. */
const MODEL_FREE =
  /^(quadric|cyclide|conic|extract)\.|\.named$|^versor\.(apply|compose|power|motor)|^algebra\.(?!basis)|^measure\./;

const BY_COPIES: Table[] = [];

function forCopies(count: number): Table {
  const wedged = (name: string): string =>
    Array.from({ length: count }, (_, i) => tex`\mathbf e_{${name} ${i + 1}}`).join(tex` \wedge `);
  const power = ['square', 'cube', 'fourth power'][count - 2] ?? `${count}th power`;
  const ofStandard = `A standard sphere or plane is the ${power} of its equation`;
  return {
    'point.origin': { formula: tex`\mathbf e_o = ${wedged('o')}` },
    'point.infinity': { formula: tex`\mathbf e_\infty = ${wedged(tex`\infty`)}` },
    'point.distance': { formula: tex`d^{${2 * count}} = ${2 ** count}\,|\mathbf P \cdot \mathbf Q|` },
    ...(count === 2
      ? {}
      : {
          'calculus.derivative': {
            formula: tex`\partial_{\mathbf n}\mathbf\Omega = D_{\mathbf n} \times \mathbf\Omega`,
          },
        }),
    ...(count % 2
      ? {}
      : {
          'measure.value': {
            summary: `A surface's function at a point, which is zero on it. ${ofStandard}, and has one sign on both sides.`,
          },
        }),
    ...(count % 2 && count < 5
      ? {}
      : {
          'algebra.blend': {
            summary: `Passes from one entity to another, through surfaces that share their intersection. ${ofStandard}, so a blend of two ${count % 2 ? `has degree ${2 * count}` : 'is no sphere'}: type their equations for that pencil.`,
          },
        }),
  };
}

function ownHelp({ id }: NodeDefinition, { family, copyCount }: Model): Partial<NodeHelp> {
  const table = family === 'kcga' ? (BY_COPIES[copyCount] ??= forCopies(copyCount)) : family === 'qcga' ? QCGA : PARKIN;
  return Object.hasOwn(table, id) ? table[id] : {};
}

export const summaryIn = (definition: NodeDefinition, model: Model): string =>
  ownHelp(definition, model).summary ?? definition.summary;

/** What is true of a node in one model. */
export function helpIn(definition: NodeDefinition, model: Model): NodeHelp {
  const { id, summary, source } = definition;
  const isEasters = source?.startsWith('Easter');
  const statement = definition.formula ? undefined : statementOf(definition, {}, model);
  const isTrue = model.family === 'kcga' || !isEasters || MODEL_FREE.test(id);
  const isDcgas = isEasters && !source!.includes('2018') && model.copyCount !== 2;
  return {
    summary,
    formula: statement ? statementTex(statement, model) : isTrue ? definition.formula : undefined,
    source: model.family !== 'kcga' && isEasters ? undefined : isDcgas ? `After ${source}, for DCGA` : source,
    ...ownHelp(definition, model),
  };
}
