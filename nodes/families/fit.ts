import { FIT_SHAPE_NAMES, fittedEntity } from '../../engine/models/fitting';
import type { Entity } from '../../engine/models/shared/entity';
import type { Model } from '../../engine/models/shared/model';
import { sharedDigits } from '../../engine/models/shared/provenance';
import { withoutNoise } from '../../engine/numeric/noise';
import { finished, type Task } from '../../engine/numeric/task';
import { LEAST_OUTLIER, POSITION_NOISE } from '../../engine/numeric/tolerances';
import { norm, type Vector } from '../../engine/numeric/vector';
import { formatNumber, formatVector } from '../../engine/text/number';
import { counted } from '../../engine/text/quoting';
import { defineNode, type Fact, type Results } from '../define/definition';
import { pointHandle } from '../define/handles';
import { colorsFor, scaleFor } from '../define/palettes';
import { anyVector, boolean, choice, model, out, several } from '../define/sockets';
import { deferredList, List, MarkedList, type Value } from '../define/values';

const OUTLIER_COLOR = '#999999';

const inputs = {
  points: several(anyVector('The measured points.')),
  shape: {
    ...choice('sphere', FIT_SHAPE_NAMES, "What to fit. `any` is the model's most general entity."),
    titles: Object.fromEntries(FIT_SHAPE_NAMES.map((name) => [name, `Fit ${name}`])),
  },
  robust: boolean(false, 'Ignores outliers. With more than about 30% of them, the result is marked as uncertain.'),
  model: model(),
};

function* fitting(
  { points, shape, robust }: { points: readonly Vector[]; shape: string; robust: boolean },
  model: Model,
): Task<Results<typeof outputs>> {
  const { entity, rms, worst, distances, footOf, kept, size } = yield* fittedEntity(model, points, shape, robust);
  const colored = (): List => {
    // What rounding leaves of an exact fit is not worth a colour.
    const rounding = LEAST_OUTLIER * size + POSITION_NOISE * norm(footOf(kept.indexOf(1)));
    const high = worst > rounding ? worst : 0;
    const colors = colorsFor([...distances], 'heat', 0, high).map((color, i) => (kept[i] ? color : OUTLIER_COLOR));
    const apart = kept.includes(0) ? { name: 'outlier', color: OUTLIER_COLOR } : undefined;
    return new MarkedList(points, { colors, scale: { ...scaleFor('heat', 0, high)!, of: 'distance', apart } });
  };
  const listOf = (item: (index: number) => Value): List =>
    deferredList(List, points.length, () => new List(points.map((_, i) => item(i))));
  return {
    out: entity,
    rms: withoutNoise(rms, size),
    distances: listOf((i) => withoutNoise(distances[i], size)),
    nearest: listOf(footOf),
    kept: listOf((i) => kept[i] === 1),
    cloud: deferredList(MarkedList, points.length, colored),
  };
}

const outputs = {
  ...out('entity', 'The fitted entity.'),
  rms: { type: 'number', help: 'The root mean square of the distances, without the outliers.' },
  distances: { type: 'number', list: true, help: "Each point's distance from it." },
  nearest: { type: 'vector', list: true, help: "Each point's foot on it." },
  kept: { type: 'boolean', list: true, help: 'False for each outlier.' },
  cloud: {
    type: 'vector',
    list: true,
    drawn: true,
    help: 'The points, from blue for the nearest to red for the farthest. Outliers are grey.',
  },
} as const;

function factsOfFit({ out, rms, distances, kept, cloud }: Readonly<Record<string, Value>>): Fact[] {
  if (typeof rms !== 'number') return [];
  const [gaps, flags, points] = [distances, kept, cloud].map((list) => (list as List).items);
  const worst = gaps.reduce<number>((most, gap, i) => (flags[i] && (most < 0 || gap > gaps[most]) ? i : most), -1);
  const ignored = flags.filter((flag) => !flag).length;
  return [
    {
      name: 'points',
      text: ignored ? `${flags.length - ignored}, and ${counted(ignored, 'outlier')} left out` : String(flags.length),
    },
    { name: 'RMS', text: formatNumber(rms, 4) },
    {
      name: 'worst',
      text: `${formatNumber(gaps[worst] as number, 4)}, for point ${worst + 1} at ${formatVector(points[worst] as Vector, 4 + sharedDigits(out as Entity))}`,
    },
  ];
}

export const fit = defineNode({
  id: 'fit.points',
  title: 'Fit',
  summary:
    'The shape with the least sum of squared distances from some points. With just enough points it passes through them.',
  tex: String.raw`\min \textstyle\sum_i d(\mathbf p_i, \mathbf\Omega)^2`,
  keywords: ['least squares', 'regression', 'best', 'scan', 'cloud', 'interpolate', 'approximate', 'outliers'],
  traits: ['keeps-items'],
  supersedes: 'points',
  // The colours are the cloud's.
  look: { color: '#8f9bb0', opacity: 0.3 },
  inputs,
  outputs,
  handles: ({ points }, { dimension }) =>
    points.map((row, item) => pointHandle('points', row.slice(0, dimension), item)),
  facts: factsOfFit,
  task: fitting,
  evaluate: (given, model) => finished(fitting(given, model)),
});
