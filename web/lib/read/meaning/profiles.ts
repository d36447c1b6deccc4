import { roundingUnit } from '../counts/rounding.ts';
import type { Cube, Dimension } from '../cube.ts';

const otherIndices = (cube: Cube, dimension: Dimension) =>
  cube.dimensions.filter((other) => other !== dimension && other.role !== 'ignore').map(({ index }) => index);

function hashAt(indices: Int32Array[], at: number): number {
  let hash = 1;
  for (const index of indices) hash = Math.imul(hash ^ (hash >>> 15) ^ ((index[at] ?? 0) + 1), 0x9e3779b1);
  return hash;
}

/** `kept`, without the counts of one label that no other label has a count beside: not every breakdown is crossed with every other. */
export function comparable(cube: Cube, dimension: Dimension, kept: Uint8Array, label: number): Uint8Array {
  const others = otherIndices(cube, dimension);
  const beside = new Set<number>();
  dimension.index.forEach((own, at) => {
    if (kept[at] && own !== label) beside.add(hashAt(others, at));
  });
  return kept.map((isKept, at) =>
    dimension.index[at] !== label || beside.has(hashAt(others, at)) ? isKept : 0,
  );
}

/**
 * Each label's counts, summed into buckets by a hash of their other labels. A label is the sum of others
 * when this holds in every bucket, which finds totals in any language and in one pass over the data.
 */
export class Profiles {
  readonly totals: number[];
  readonly #width: number;
  readonly #sums: Float64Array;
  /** How many counts each label has, and what they are rounded to. */
  readonly #cells: number[];
  readonly #unit: number;

  constructor(cube: Cube, dimension: Dimension, kept: Uint8Array) {
    this.#width = dimension.labels.length > 4000 ? 64 : 512;
    this.#sums = new Float64Array(dimension.labels.length * this.#width);
    this.totals = dimension.labels.map(() => 0);
    this.#cells = dimension.labels.map(() => 0);
    this.#unit = roundingUnit(cube.values);
    const others = otherIndices(cube, dimension);
    cube.values.forEach((value, at) => {
      if (!kept[at] || Number.isNaN(value)) return;
      const hash = hashAt(others, at);
      const label = dimension.index[at] ?? 0;
      const bucket = label * this.#width + ((hash >>> 16) % this.#width);
      this.#sums[bucket] = (this.#sums[bucket] ?? 0) + value;
      this.#cells[label] = (this.#cells[label] ?? 0) + 1;
      this.totals[label] = (this.totals[label] ?? 0) + value;
    });
  }

  total(label: number): number {
    return this.totals[label] ?? 0;
  }

  /** By how much, as a share of the whole, the parts exceed it and fall short of it. */
  compare(whole: number, parts: number[]): { excess: number; shortfall: number } {
    let [excess, shortfall] = [0, 0];
    for (let bucket = 0; bucket < this.#width; bucket++) {
      let difference = -(this.#sums[whole * this.#width + bucket] ?? 0);
      for (const part of parts) difference += this.#sums[part * this.#width + bucket] ?? 0;
      if (difference > 0) excess += difference;
      else shortfall -= difference;
    }
    const size = this.total(whole) || Number.MIN_VALUE;
    return { excess: excess / size, shortfall: shortfall / size };
  }

  /**
   * The share of the whole by which rounding can keep some parts from adding up. Random rounding errs with a
   * standard deviation of about 0.4 units in each count, and this allows each bucket 1.5 of its own.
   */
  slack(whole: number, parts: number): number {
    const cells = this.#cells[whole] ?? 0;
    if (cells < FEWEST_FOR_SLACK) return 0;
    const persons = 0.6 * this.#unit * Math.sqrt((parts + 1) * cells * Math.min(cells, this.#width));
    return Math.min(persons / (this.total(whole) || 1), MOST_SLACK);
  }

  isSum(whole: number, parts: number[], tolerance = TOLERANCE): boolean {
    const { excess, shortfall } = this.compare(whole, parts);
    const slack = tolerance > 0 ? this.slack(whole, parts.length) : 0;
    return this.total(whole) > 0 && excess + shortfall <= Math.max(tolerance, slack);
  }

  contains(whole: number, parts: number[]): boolean {
    return this.compare(whole, parts).excess <= 5 * TOLERANCE + this.slack(whole, parts.length);
  }
}

/** A few small counts may add up by chance. */
const FEWEST_FOR_SLACK = 6;
const MOST_SLACK = 0.1;
/** Room for rounding and for a few suppressed cells. */
const TOLERANCE = 0.002;
const MOST_CANDIDATES = 600;
const MOST_IN_SUBSETS = 12;
const MOST_TRIALS = 20;

/** Sets of two or more labels whose totals add up to `target`: runs of neighbours, or any where there are few. */
function* setsAddingTo(
  target: number,
  labels: number[],
  profiles: Profiles,
  anySubset: boolean,
  tolerance: number,
): Generator<number[]> {
  const fits = (sum: number) => Math.abs(sum - target) <= tolerance * target;
  let [from, sum] = [0, 0];
  for (const [to, label] of labels.entries()) {
    sum += profiles.total(label);
    while (from < to && sum > target * (1 + tolerance)) sum -= profiles.total(labels[from++] ?? 0);
    if (to > from && fits(sum)) yield labels.slice(from, to + 1);
  }
  if (!anySubset || labels.length > MOST_IN_SUBSETS) return;
  for (let mask = 3; mask < 1 << labels.length; mask++) {
    const subset = labels.filter((_, at) => mask & (1 << at));
    if (subset.length > 1 && fits(subset.reduce((all, label) => all + profiles.total(label), 0)))
      yield subset;
  }
}

/** Which of the `candidates` are sums of two or more other `labels`. */
export function findSums(
  profiles: Profiles,
  labels: number[],
  candidates: number[],
  anySubset = true,
  canBe: (whole: number, parts: number[]) => boolean = () => true,
): Set<number> {
  const sums = new Set<number>();
  const ascending = candidates
    .toSorted((a, b) => profiles.total(a) - profiles.total(b))
    .slice(-MOST_CANDIDATES);
  for (const whole of ascending) {
    const target = profiles.total(whole);
    const smaller = labels.filter(
      (label) => !sums.has(label) && profiles.total(label) > 0 && profiles.total(label) < target,
    );
    let trials = 0;
    for (const parts of setsAddingTo(
      target,
      smaller,
      profiles,
      anySubset,
      TOLERANCE + profiles.slack(whole, 4),
    )) {
      if (canBe(whole, parts) && profiles.isSum(whole, parts)) sums.add(whole);
      if (sums.has(whole) || ++trials >= MOST_TRIALS) break;
    }
  }
  return sums;
}
