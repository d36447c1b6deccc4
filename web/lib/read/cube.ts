import { withoutNotes } from './labels/notes.ts';
import { checkLimit, LIMITS } from './limits.ts';
import type { Role } from './options.ts';
import { MISSING, MISSING_MARK } from './status.ts';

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
  /** For each label, the label that the file declares it to lie within, or -1. */
  parents?: number[] | undefined;
  /** For each label, how far it is indented. */
  indents?: number[] | undefined;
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
  /** For each observation, the bits of `status.ts`. */
  statuses?: Uint8Array | undefined;
  /** Where an observation is in its file, for a message. */
  placeOf(observation: number): string;
  /** Titles, units and reference date. */
  titles: string[];
  /** The headings over the labels, which may hold a unit or say what is counted. */
  corner?: string[];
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

/** The labels of all sources, and for each source where its own have gone. Two places with one name stay two. */
function unite(sources: Dimension[]): { united: Omit<Dimension, 'index'>; places: number[][] } {
  const known = new Map<string, number>();
  const [labels, aliases, parents, indents]: [string[], string[][], number[], number[]] = [[], [], [], []];
  const places = sources.map((source) => {
    const times = new Map<string, number>();
    const own = source.labels.map((label, at) => {
      const folded = label.toLowerCase();
      times.set(folded, (times.get(folded) ?? 0) + 1);
      const key = `${times.get(folded)} ${folded}`;
      if (!known.has(key)) {
        known.set(key, labels.push(label) - 1);
        aliases.push(source.aliases[at] ?? []);
        indents.push(source.indents?.[at] ?? 0);
        parents.push(-1);
      }
      return known.get(key) ?? 0;
    });
    source.parents?.forEach((parent, at) => {
      if (parent >= 0) parents[own[at] ?? 0] = own[parent] ?? -1;
    });
    return own;
  });
  return { united: { ...(sources[0] as Dimension), labels, aliases, parents, indents }, places };
}

/** One cube from several with the same dimensions in use, in the same order. */
export function stack(parts: { name: string; cube: Cube }[]): Cube {
  const cubes = parts.map((part) => part.cube);
  const size = cubes.reduce((sum, cube) => sum + cube.values.length, 0);
  const used = cubes.map(inUse);
  const [model = []] = used;
  checkCubeSize(size, model.length);
  const [values, owner, own] = [new Float64Array(size), new Uint16Array(size), new Int32Array(size)];
  const statuses = new Uint8Array(size);
  let at = 0;
  cubes.forEach((cube, part) => {
    values.set(cube.values, at);
    statuses.set(cube.statuses ?? [], at);
    for (let within = 0; within < cube.values.length; within++, at++) [owner[at], own[at]] = [part, within];
  });
  const partAt = (observation: number) => parts[owner[observation] ?? 0];
  const dimensions = model.map((first, which) => {
    const sources = used.map((dimensions) => dimensions[which] ?? first);
    const { united, places } = unite(sources);
    const index = own.map((within, at) => {
      const part = owner[at] ?? 0;
      return places[part]?.[sources[part]?.index[within] ?? 0] ?? 0;
    });
    return { ...united, index };
  });
  return {
    dimensions,
    values,
    statuses,
    markAt: (at) => partAt(at)?.cube.markAt(own[at] ?? 0) ?? BLANK,
    placeOf: (at) => `${partAt(at)?.cube.placeOf(own[at] ?? 0)} of ${partAt(at)?.name}`,
    titles: cubes.flatMap((cube) => cube.titles),
    corner: cubes.flatMap((cube) => cube.corner ?? []),
    footers: cubes.flatMap((cube) => cube.footers),
    notices: cubes.flatMap((cube) => cube.notices),
    parts: parts.flatMap(({ name, cube }) => cube.parts ?? [{ name, cube }]),
  };
}

/** Takes the numbers that their status calls missing for what they are. */
export function withStatuses(cube: Cube, statuses: Uint8Array | undefined): Cube {
  if (!statuses?.some(Boolean)) return cube;
  const isMissing = (at: number) => ((statuses[at] ?? 0) & MISSING) !== 0;
  return {
    ...cube,
    statuses,
    values: cube.values.map((value, at) => (isMissing(at) ? Number.NaN : value)),
    markAt: (at) => (Number.isNaN(cube.values[at]) ? cube.markAt(at) : MISSING_MARK),
  };
}

/** The labels of a self-describing format, which may be indented and have footnote marks as a sheet's may. */
export const declaredLabels = (texts: string[]): Pick<Dimension, 'labels' | 'indents'> => ({
  labels: texts.map((text) => withoutNotes(text.trim())),
  indents: texts.map((text) => text.length - text.trimStart().length),
});
