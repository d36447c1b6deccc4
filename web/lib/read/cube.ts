import { checkLimit, LIMITS } from './limits.ts';
import type { Role } from './options.ts';

/** A column of labels, a header row, or a variable of a self-describing format. */
export interface Dimension {
  name: string;
  /** Its code, or the names of columns that say the same. */
  otherNames: string[];
  labels: string[];
  /** For each label, its codes and translations. */
  aliases: string[][];
  /** For each observation, which label it has. */
  index: Int32Array;
  /** It comes from a header row. */
  across?: boolean;
  /** The role that the format declares. */
  declared?: Role;
  /** The role that it was given. */
  role?: Role;
}

/** Observations with labels, not yet understood. Every format is brought to this form. */
export interface Cube {
  dimensions: Dimension[];
  /** NaN where the cell holds no number. */
  values: Float64Array;
  /** The sign in a cell that holds no number. */
  markAt(observation: number): string;
  /** Where an observation is in its file, for a message. */
  placeOf(observation: number): string;
  /** Titles, units and reference date. */
  titles: string[];
  footers: string[];
  notices: string[];
  /** The cubes that were stacked to make this one, in order. What a title says holds for its own part only. */
  parts?: { name: string; cube: Cube }[];
}

export const BLANK = 'blank';
export const ABSENT = 'absent';

export function checkCubeSize(observations: number, dimensions: number): void {
  checkLimit(dimensions, LIMITS.dimensions, 'columns of labels');
  checkLimit(observations, LIMITS.counts, 'counts');
  checkLimit(observations * dimensions, LIMITS.labelledCounts, 'labels on its counts');
}

/** Labels that differ only in letter case are one label, under the first spelling. */
export function dimensionOf(name: string, size: number, labelAt: (observation: number) => string): Dimension {
  const labels: string[] = [];
  const exact = new Map<string, number>();
  const folded = new Map<string, number>();
  const index = new Int32Array(size);
  for (let at = 0; at < size; at++) {
    const label = labelAt(at);
    let found = exact.get(label);
    if (found === undefined) {
      found = folded.get(label.toLowerCase()) ?? labels.push(label) - 1;
      exact.set(label, found);
      folded.set(label.toLowerCase(), found);
    }
    index[at] = found;
  }
  return { name, otherNames: [], labels, aliases: labels.map(() => []), index };
}

export const labelAt = (dimension: Dimension, observation: number): string =>
  dimension.labels[dimension.index[observation] ?? 0] ?? '';

/** A label, then its aliases. */
export const spellings = (dimension: Dimension, label: number): string[] => [
  dimension.labels[label] ?? '',
  ...(dimension.aliases[label] ?? []),
];

export const namesOf = (dimension: Dimension): string[] => [dimension.name, ...dimension.otherNames];

/** The dimensions of a full array in which the last varies fastest. */
export function crossed(variables: Omit<Dimension, 'index'>[]): Dimension[] {
  const size = variables.reduce((product, { labels }) => product * labels.length, 1);
  checkCubeSize(size, variables.length);
  let stride = size;
  return variables.map((variable) => {
    const count = variable.labels.length;
    stride /= count;
    const index = new Int32Array(size);
    for (let at = 0; at < size; at++) index[at] = Math.floor(at / stride) % count;
    return { ...variable, index };
  });
}

/** Names a cell by its labels, for formats that have no rows. */
export const placeByLabels = (dimensions: Dimension[]) => (observation: number) =>
  `the cell for ${dimensions.map((dimension) => labelAt(dimension, observation)).join(', ')}`;

/** A cube that was not stacked is its own only part. */
export const partsOf = (cube: Cube) => cube.parts ?? [{ name: '', cube }];

export const inUse = (cube: Cube): Dimension[] => cube.dimensions.filter(({ role }) => role !== 'ignore');

/** One cube from several with the same dimensions in use, in the same order. */
export function stack(parts: { name: string; cube: Cube }[]): Cube {
  const cubes = parts.map((part) => part.cube);
  const size = cubes.reduce((sum, cube) => sum + cube.values.length, 0);
  const used = cubes.map(inUse);
  const [model = []] = used;
  checkCubeSize(size, model.length);
  const [values, owner, own] = [new Float64Array(size), new Uint16Array(size), new Int32Array(size)];
  let at = 0;
  cubes.forEach((cube, part) => {
    values.set(cube.values, at);
    for (let within = 0; within < cube.values.length; within++, at++) [owner[at], own[at]] = [part, within];
  });
  const partAt = (observation: number) => parts[owner[observation] ?? 0];
  const dimensions = model.map((first, which) => {
    const sources = used.map((dimensions) => dimensions[which] ?? first);
    const { labels, index } = dimensionOf('', size, (at) =>
      labelAt(sources[owner[at] ?? 0] ?? first, own[at] ?? 0),
    );
    const known = new Map(
      sources.flatMap((source) => source.labels.map((label, i) => [label, source.aliases[i]])),
    );
    return { ...first, labels, index, aliases: labels.map((label) => known.get(label) ?? []) };
  });
  return {
    dimensions,
    values,
    markAt: (at) => partAt(at)?.cube.markAt(own[at] ?? 0) ?? BLANK,
    placeOf: (at) => `${partAt(at)?.cube.placeOf(own[at] ?? 0)} of ${partAt(at)?.name}`,
    titles: cubes.flatMap((cube) => cube.titles),
    footers: cubes.flatMap((cube) => cube.footers),
    notices: cubes.flatMap((cube) => cube.notices),
    parts,
  };
}
