import { type Cube, type Dimension, namesOf, spellings } from '../cube.ts';
import { kindOfLabel } from '../labels/kinds.ts';
import { exactRole, suggestedRole } from '../labels/names.ts';
import { schemeOf } from '../labels/positions.ts';
import { hasWord, isRatio, isWord, lookUp } from '../labels/text.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import type { ReadOptions, Role } from '../options.ts';
import { BREAK, FORECAST } from '../status.ts';
import { cure, quote, quoteAll } from '../wording.ts';
import { joinLevels, splitHeadings } from './headings.ts';
import { closeOpenAges } from './open-ages.ts';
import { isCoded, isImplied, mergeSynonyms, parents, separateNamesakes } from './redundancy.ts';
import { guessRole, holdsVariants } from './roles.ts';
import { type Subject, subjectOf } from './subject.ts';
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
      !role && labels.length > 1 && (across || /^(Column [A-Z]+|Headings|Tables)$/.test(name)),
  );
  if (!unknown || another) return;
  const lacks = (wanted: Role) =>
    !dimensions.some(({ role, labels }) => role === wanted && labels.length > 1);
  const mentions = (concept: 'region' | 'position') =>
    titles.slice(0, 5).some((title) => hasWord(concept, title));
  // Tables one below the other are not added up unasked.
  if (unknown.name === 'Tables' && isImplied(unknown, dimensions)) return;
  if (
    lacks('region') &&
    (unknown.name === 'Tables' || mentions('region')) &&
    !(lacks('position') && mentions('position'))
  )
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
      (namesOf(dimension).some((name) => suggestedRole(name) === role) ? 1e6 : 0) -
      // UNdata's “Area” is urban or rural, beside the country.
      (dimension.labels.length < 5 && dimension.labels.some((label) => /^(urban|rural)$/i.test(label))
        ? 2e8
        : 0) +
      dimension.labels.length +
      (kindOfLabel(dimension.labels[0] ?? '', true) === role ? 0.5 : 0) +
      (isCoded(dimension) ? 0 : 0.25);
    const [, ...others] = dimensions
      .filter((dimension) => dimension.role === role)
      .sort((a, b) => rank(b) - rank(a));
    for (const other of others) other.role = 'other';
  }
}

/** In a table of households, their type or size is the position of their head. */
function promoteTypes(dimensions: Dimension[], asked: (dimension: Dimension) => Role | undefined): void {
  const type = dimensions.find(
    (dimension) => !asked(dimension) && namesOf(dimension).some((name) => isWord('householdType', name)),
  );
  if (type && !dimensions.some(({ role, labels }) => role === 'position' && labels.length > 1))
    type.role = 'position';
}

/** The statuses, with those that labels give: “2026 (projected)”, “2021 b”, or any variant beside “Estimates”. */
function labelledStatuses(cube: Cube, dimensions: Dimension[]): Uint8Array | undefined {
  let statuses = cube.statuses;
  for (const dimension of dimensions) {
    const { labels, role, index } = dimension;
    if (labels.length < 2 || labels.length > 500 || (role !== 'year' && AXES.some((axis) => axis === role)))
      continue;
    const hasObserved = holdsVariants(dimension) && labels.some((label) => isWord('observed', label));
    const bits = labels.map(
      (label) =>
        (hasWord('projection', label) || (hasObserved && !hasWord('observed', label)) ? FORECAST : 0) |
        (role === 'year' && /\d \[?b\]?$/.test(label) ? BREAK : 0),
    );
    if (bits.some(Boolean))
      statuses = Uint8Array.from(index, (label, at) => (bits[label] ?? 0) | (statuses?.[at] ?? 0));
  }
  return statuses;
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
export function assignRoles(
  cube: Cube,
  names: string[],
  options: ReadOptions,
): { cube: Cube; subject: Subject } {
  const asked = (dimension: Dimension) => lookUp(options.roles, namesOf(dimension));
  const dimensions = mergeSynonyms(
    separateNamesakes(
      withDistinctNames(joinLevels(splitHeadings(cube.dimensions.map(nameFromNeighbours)))).map(
        (dimension) => ({
          ...dimension,
          role:
            asked(dimension) ?? guessRole(dimension) ?? (numbersRows(dimension, cube) ? 'ignore' : undefined),
        }),
      ),
    ),
  );
  for (const dimension of dimensions) dimension.role = asked(dimension) ?? dimension.role;
  const notices = [...cube.notices];
  const found = subjectOf({ ...cube, dimensions }, names[0] ?? '');
  // Who gives a multiplier knows the numbers to be counts.
  const holds = options.holds ?? (found.holds === 'ratios' && options.multiplier ? 'persons' : undefined);
  const subject = holds ? { ...found, holds, because: '' } : found;
  if (subject.holds === 'households' || subject.holds === 'rates') promoteTypes(dimensions, asked);
  guessUnnamed(dimensions, cube.titles, notices);
  chooseAxes(dimensions, asked);
  for (const dimension of dimensions) {
    const { labels, name } = dimension;
    dimension.role ??= 'other';
    const isHeading = labels.length === 1 && isWord('value', labels[0] ?? '') && !exactRole(name);
    const isBreakdown = dimension.role === 'other' && labels.length > 1 && !asked(dimension);
    // StatLine's topics come in levels, of which the last may be the positions.
    const isTopic =
      dimension.role === 'measure' &&
      labels.length > 1 &&
      !asked(dimension) &&
      !labels.some(isRatio) &&
      dimensions.some(
        (finer) =>
          finer.role === 'position' && finer.labels.length > labels.length && parents(finer, dimension),
      );
    if (isHeading || isTopic || (isBreakdown && isImplied(dimension, dimensions))) dimension.role = 'ignore';
    if (dimension.role !== 'ignore')
      checkLimit(labels.length, LIMITS.labels, `different labels under ${quote(name)}`);
  }
  closeOpenAges(dimensions, cube.values);
  const added = fromTitles(cube, new Set(dimensions.map(({ role }) => role)), names, options, notices);
  return {
    cube: {
      ...cube,
      dimensions: [...dimensions, ...added],
      notices,
      statuses: labelledStatuses(cube, dimensions),
    },
    subject,
  };
}
