import { type Cube, type Dimension, namesOf, spellings } from '../cube.ts';
import { kindOfLabel } from '../labels/kinds.ts';
import { exactRole, suggestedRole } from '../labels/names.ts';
import { schemeOf } from '../labels/positions.ts';
import { hasWord, isWord, lookUp } from '../labels/text.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import type { ReadOptions, Role } from '../options.ts';
import { cure, quote, quoteAll } from '../wording.ts';
import { joinLevels, splitHeadings } from './headings.ts';
import { isCoded, isImplied, mergeSynonyms } from './redundancy.ts';
import { guessRole } from './roles.ts';
import { fromTitles } from './titles.ts';

export const AXES = ['region', 'year', 'sex', 'age', 'position'] as const;
export type AxisRole = (typeof AXES)[number];

export const allSpellings = (dimension: Dimension): string[][] =>
  dimension.labels.map((_, label) => spellings(dimension, label));

/** GENESIS names each variable in a constant column just before it, or in a header row just above it. */
function nameFromNeighbours(dimension: Dimension, at: number, all: Dimension[]): Dimension {
  const before = all[at - 1];
  if (before?.labels.length !== 1) return dimension;
  const [name = ''] = before.labels;
  const isName = before.across
    ? exactRole(name)
    : /label/i.test(before.name) && /code/i.test(dimension.name) && suggestedRole(name);
  return isName ? { ...dimension, otherNames: [...dimension.otherNames, name] } : dimension;
}

/** One dimension of unknown labels without a name is the region if the title speaks of regions, else the position. */
function guessUnnamed(dimensions: Dimension[], titles: string[], notices: string[]): void {
  const [unknown, another] = dimensions.filter(
    ({ role, across, name, labels }) =>
      !role && labels.length > 1 && (across || /^(Column [A-Z]+|Headings)$/.test(name)),
  );
  if (!unknown || another) return;
  const lacks = (wanted: Role) =>
    !dimensions.some(({ role, labels }) => role === wanted && labels.length > 1);
  const mentions = (concept: 'region' | 'position') =>
    titles.slice(0, 5).some((title) => hasWord(concept, title));
  if (lacks('region') && mentions('region') && !(lacks('position') && mentions('position')))
    unknown.role = 'region';
  else if (lacks('position') && (unknown.across || mentions('position'))) unknown.role = 'position';
  else return;
  notices.push(
    `${quoteAll(unknown.labels, 3)} are not known words, and were taken for ${unknown.role === 'region' ? 'regions' : 'household positions'}${cure('--role')}.`,
  );
}

/** Of several columns in one role the finest is used, but household position goes before marital status. */
function chooseAxes(dimensions: Dimension[], asked: (dimension: Dimension) => Role | undefined): void {
  for (const role of AXES) {
    const rank = (dimension: Dimension) =>
      (asked(dimension) ? 1e9 : 0) +
      (dimension.labels.length > 1 ? 1e8 : 0) +
      (role === 'position' &&
      schemeOf(namesOf(dimension), allSpellings(dimension).slice(0, 300)) !== 'marital'
        ? 1e7
        : 0) +
      (namesOf(dimension).some((name) => suggestedRole(name) === role) ? 1e6 : 0) +
      dimension.labels.length +
      (kindOfLabel(dimension.labels[0] ?? '', true) === role ? 0.5 : 0) +
      (isCoded(dimension) ? 0 : 0.25);
    const [, ...others] = dimensions
      .filter((dimension) => dimension.role === role)
      .sort((a, b) => rank(b) - rank(a));
    for (const other of others) other.role = 'other';
  }
}

/** A row number would make every row unique, and so hide duplicates. */
function numbersRows({ across, labels }: Dimension, cube: Cube): boolean {
  const width = cube.dimensions.reduce(
    (most, other) => Math.max(most, other.across ? other.labels.length : 1),
    1,
  );
  return (
    !across &&
    labels.length > 20 &&
    labels.length >= cube.values.length / width &&
    labels.every((label) => /^\d+$/.test(label))
  );
}

function withDistinctNames(dimensions: Dimension[]): Dimension[] {
  return dimensions.map((dimension, at) => {
    const earlier = dimensions.slice(0, at).filter(({ name }) => name === dimension.name).length;
    return earlier > 0 ? { ...dimension, name: `${dimension.name} (${earlier + 1})` } : dimension;
  });
}

/**
 * Gives every dimension a role, and each of region, year, sex, age and position to one at most.
 * @param names the name of the sheet, then of the file
 */
export function assignRoles(cube: Cube, names: string[], options: ReadOptions): Cube {
  const asked = (dimension: Dimension) => lookUp(options.roles, namesOf(dimension));
  const dimensions = mergeSynonyms(
    withDistinctNames(joinLevels(splitHeadings(cube.dimensions.map(nameFromNeighbours)))).map(
      (dimension) => ({
        ...dimension,
        role:
          asked(dimension) ?? guessRole(dimension) ?? (numbersRows(dimension, cube) ? 'ignore' : undefined),
      }),
    ),
  );
  for (const dimension of dimensions) dimension.role = asked(dimension) ?? dimension.role;
  const notices = [...cube.notices];
  guessUnnamed(dimensions, cube.titles, notices);
  chooseAxes(dimensions, asked);
  for (const dimension of dimensions) {
    const { labels, name } = dimension;
    dimension.role ??= 'other';
    const isHeading = labels.length === 1 && isWord('value', labels[0] ?? '') && !exactRole(name);
    const isBreakdown = dimension.role === 'other' && labels.length > 1 && !asked(dimension);
    if (isHeading || (isBreakdown && isImplied(dimension, dimensions))) dimension.role = 'ignore';
    if (dimension.role !== 'ignore')
      checkLimit(labels.length, LIMITS.labels, `different labels under ${quote(name)}`);
  }
  const added = fromTitles(cube, new Set(dimensions.map(({ role }) => role)), names, options, notices);
  return { ...cube, dimensions: [...dimensions, ...added], notices };
}
