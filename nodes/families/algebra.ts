import { Multivector } from '../../engine/algebra/multivector';
import { about } from '../../engine/error';
import { algebraOf } from '../../engine/language/formulas/formula-names';
import { asBlades, BladeEntity, type Entity } from '../../engine/models/shared/entity';
import { dual, rawWedge } from '../../engine/models/shared/raw-products';
import { easter2015, easterHitzer2017 } from '../define/citations';
import { defineNode, type NodeFamily, type Trait } from '../define/definition';
import { priceOfInverse, priceOfProduct } from '../define/prices';
import { entity, model, number, out, text, wholeNumber } from '../define/sockets';
import { formulaNode } from './formula';

const MOST_VECTORS = 40;
const RAW: readonly Trait[] = ['arithmetic', 'tied-to-model'];
const KEEPING_POINTS: readonly Trait[] = ['arithmetic', 'follows-shifts'];
const operand = entity('Any multivector.');
const pair = { a: entity('The left operand.'), b: entity('The right operand.') };
const outputs = out('entity', 'The result.');

const binary = { traits: RAW, inputs: pair, outputs };
const unary = { traits: RAW, supersedes: 'entity', inputs: { entity: operand }, outputs };

const products = [
  defineNode({
    ...binary,
    id: 'algebra.geometric',
    title: 'Geometric product',
    summary: 'The product of the algebra.',
    statement: 'a b',
    keywords: ['multiply', 'clifford'],
    price: priceOfProduct,
  }),
  defineNode({
    ...binary,
    id: 'algebra.wedge',
    title: 'Wedge',
    summary: 'The outer product, whether or not it means anything in space.',
    statement: 'a ^ b',
    keywords: ['outer', 'exterior', 'product'],
    price: (given) => 60 + priceOfProduct(given),
    // It also finds the form and the orientation of the result.
    evaluate: ({ a, b }) => ({ out: rawWedge(asBlades(a), asBlades(b)) }),
  }),
  defineNode({
    ...binary,
    id: 'algebra.inner',
    title: 'Inner product',
    summary: 'The part of grade |r − s| of the product.',
    statement: 'a | b',
    tex: String.raw`A_r \cdot B_s = \langle A_r B_s \rangle_{|r-s|}`,
    keywords: ['dot', 'contraction'],
    price: priceOfProduct,
  }),
  defineNode({
    ...binary,
    id: 'algebra.commutator',
    title: 'Commutator',
    summary: 'The part of the product that changes sign with the order.',
    statement: 'commutator(a, b)',
    tex: String.raw`A \times B = \tfrac12 (AB - BA)`,
    source: easterHitzer2017('(63)'),
    keywords: ['product', 'bracket'],
    price: priceOfProduct,
  }),
  defineNode({
    ...binary,
    id: 'algebra.add',
    title: 'Add',
    summary: 'The sum. That of two surfaces passes through their intersection.',
    statement: 'a + b',
    source: easter2015('section 6.5'),
    keywords: ['sum', 'plus'],
  }),
  defineNode({
    ...binary,
    id: 'algebra.subtract',
    title: 'Subtract',
    summary: 'The difference. That of two surfaces passes through their intersection.',
    statement: 'a - b',
    source: easter2015('section 6.5'),
    keywords: ['minus'],
  }),
];

const involutions = [
  defineNode({
    ...unary,
    id: 'algebra.dual',
    title: 'Dual',
    summary: 'The same points in the other form: from IPNS to OPNS.',
    statement: 'dual(entity)',
    tex: String.raw`\mathbf X^* = \mathbf X\,\mathbf I^{-1}`,
    source: easterHitzer2017('(42)'),
    keywords: ['opns'],
    topic: 'dual',
    traits: KEEPING_POINTS,
    evaluate: ({ entity }) => ({ out: dual(entity) }),
  }),
  defineNode({
    ...unary,
    id: 'algebra.undual',
    title: 'Undual',
    summary: 'Undoes the dual, sign and all: from OPNS to IPNS.',
    statement: 'undual(entity)',
    tex: String.raw`\mathbf X = \mathbf X^*\,\mathbf I`,
    source: easter2015('section 6.6'),
    keywords: ['ipns'],
    topic: 'undual',
    traits: KEEPING_POINTS,
  }),
  defineNode({
    ...unary,
    id: 'algebra.reverse',
    title: 'Reverse',
    summary: 'Reverses the order of the vectors in every blade.',
    statement: '~entity',
    keywords: ['tilde'],
  }),
  defineNode({
    ...unary,
    id: 'algebra.inverse',
    title: 'Inverse',
    summary: 'The inverse under the geometric product, where there is one.',
    statement: 'inverse(entity)',
    keywords: ['divide'],
    price: ({ entity }) => priceOfInverse(asBlades(entity).multivector),
  }),
];

const scale = defineNode({
  id: 'algebra.scale',
  title: 'Times a number',
  summary: 'Multiplies every coefficient. The points stay the same.',
  statement: 'factor entity',
  keywords: ['scale', 'multiply', 'weight'],
  traits: KEEPING_POINTS,
  supersedes: 'entity',
  inputs: { entity: operand, factor: number(2, 'The number.') },
  outputs,
});

const grade = defineNode({
  id: 'algebra.grade',
  title: 'Grade part',
  summary: 'Keeps the blades of one grade.',
  statement: 'grade(entity, grade)',
  keywords: ['select', 'project'],
  traits: RAW,
  supersedes: 'entity',
  inputs: { entity: operand, grade: wholeNumber(2, 'The grade to keep.', 0, MOST_VECTORS) },
  outputs,
});

const blend = defineNode({
  id: 'algebra.blend',
  title: 'Blend',
  summary: 'Passes from one entity to another, through surfaces that share their intersection.',
  statement: '(1 - t) a + t b',
  keywords: ['mix', 'morph', 'interpolate', 'pencil'],
  topic: 'blend',
  traits: RAW,
  inputs: { ...pair, t: number(0.5, '0 gives a, and 1 gives b.', { range: { min: 0, max: 1, step: 0.01 } }) },
  outputs,
});

const basis = defineNode({
  id: 'algebra.basis',
  title: 'Basis blade',
  summary: 'One blade of the null basis.',
  cgaTex: String.raw`\mathbf e_o = \tfrac12(\mathbf e_- - \mathbf e_+),\quad \mathbf e_\infty = \mathbf e_+ + \mathbf e_-`,
  source: easterHitzer2017('(27)'),
  keywords: ['vector', 'e1', 'einf', 'pseudoscalar'],
  topic: 'basis',
  traits: RAW,
  inputs: { blade: text('e1', 'Basis vectors joined by ^, such as e1^einf2, or 1.'), model: model() },
  outputs,
  exact: (run) => run.model.fixed(run.value as Entity),
  evaluate: (given, model) => {
    const algebra = algebraOf(model);
    const { blade, sign } = about('blade', () => algebra.parseKey(given.blade));
    return { out: new BladeEntity(model, Multivector.of(algebra, [[blade, sign]])) };
  },
});

export const algebraNodes: NodeFamily = {
  title: 'Algebra',
  nodes: [formulaNode, ...products, ...involutions, scale, grade, blend, basis],
};
