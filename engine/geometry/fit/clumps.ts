import { countOf, medianOf, seededShares, spreadOf, subsetOf, type Cloud } from './cloud';

// Any figure can be bent through one place, so a clump of points there is no more evidence for it than a few are.

/** Of the cloud's size: how near its neighbours are to a point. */
const NEIGHBOURHOOD = 0.15;
/** A point is in a clump if it has this many times the usual number of neighbours, and a few more than chance gives. */
const [CROWDED, BY_CHANCE] = [2, 5];
/** In the noise of a fit. A figure through a wider clump would not keep much of it. */
const WIDEST_CLUMP = 8;

/** How many points are within `radius` of each, itself included. */
function neighbourCounts(cloud: Cloud, radius: number): number[] {
  const counts = new Array<number>(countOf(cloud)).fill(0);
  for (let i = 0; i < cloud.length; i += 3)
    for (let j = 0; j < cloud.length; j += 3) {
      const square =
        (cloud[i] - cloud[j]) ** 2 + (cloud[i + 1] - cloud[j + 1]) ** 2 + (cloud[i + 2] - cloud[j + 2]) ** 2;
      if (square <= radius * radius) counts[i / 3]++;
    }
  return counts;
}

/** A sample of size 1, with its clumps thinned to the usual density. */
export function withoutClumps(sample: Cloud): Cloud {
  const counts = neighbourCounts(sample, NEIGHBOURHOOD);
  const usual = medianOf(counts);
  const next = seededShares(4);
  return subsetOf(
    sample,
    [...counts.keys()].filter((i) => counts[i] <= CROWDED * usual + BY_CHANCE || next() * counts[i] < usual),
  );
}

/** The greatest share of a sample that is gathered about one of its points, in a place not much wider than the `noise`. */
export function clumpShare(sample: Cloud, noise: number): number {
  const radius = Math.min(WIDEST_CLUMP * noise, NEIGHBOURHOOD * Math.hypot(...spreadOf(sample).lengths));
  return Math.max(0, Math.max(...neighbourCounts(sample, radius)) - BY_CHANCE) / countOf(sample);
}
