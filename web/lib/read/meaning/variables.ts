import { type Cube, type Dimension, dimensionOf, namesOf, spellings } from '../cube.ts';
import { kindOfLabel } from '../labels/kinds.ts';
import { exactRole, suggestedRole } from '../labels/names.ts';
import { yearsIn } from '../labels/periods.ts';
import { schemeOf } from '../labels/positions.ts';
import { sexInTitle } from '../labels/sexes.ts';
import { isWord, lookUp } from '../labels/text.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import type { ReadOptions, Role } from '../options.ts';
import { cure, quote, quoteAll } from '../wording.ts';
import { joinLevels, splitHeadings } from './headings.ts';
import { isCoded, isImplied, mergeSynonyms } from './redundancy.ts';
import { guessRole } from './roles.ts';

export const AXES = ['region', 'year', 'sex', 'age', 'position'] as const;
export type AxisRole = (typeof AXES)[number];

export const allSpellings = (dimension: Dimension): string[][] =>
  dimension.labels.map((_, label) => spellings(dimension, label));

/** GENESIS names each variable in a constant column just before it. */
function nameFromNeighbours(dimension: Dimension, at: number, all: Dimension[]): Dimension {
  const before = all[at - 1];
  const name =
    before?.labels.length === 1 && /label/i.test(before.name) && /code/i.test(dimension.name)
      ? before.labels[0]
      : undefined;
  return name && suggestedRole(name)
    ? { ...dimension, otherNames: [...dimension.otherNames, name] }
    : dimension;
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

/** Year and sex from the options, the sheet's name, the titles or the file's name, where no column has them. */
function fromContext(
  cube: Cube,
  present: Set<Role | undefined>,
  names: string[],
  options: ReadOptions,
  notices: string[],
): Dimension[] {
  const texts = [names[0] ?? '', ...cube.titles.slice(0, 8), ...names.slice(1)];
  const constant = (role: Role, label: string, source?: string) => {
    if (source)
      notices.push(
        `No column gives the ${role}: ${label} was taken from ${quote(source)}${role === 'year' ? cure('--year') : ''}.`,
      );
    return { ...dimensionOf(role === 'year' ? 'Year' : 'Sex', cube.values.length, () => label), role };
  };
  const added: Dimension[] = [];
  if (!present.has('year')) {
    const source = options.year ? undefined : texts.find((text) => yearsIn(text).length === 1);
    const year = options.year ?? yearsIn(source ?? '')[0];
    if (year) added.push(constant('year', `${year}`, source));
  }
  const source = present.has('sex') ? undefined : texts.find(sexInTitle);
  if (source) added.push(constant('sex', sexInTitle(source) ?? '', source));
  return added;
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
  const [headings, another] = dimensions.filter(
    ({ role, across, labels }) => !role && across && labels.length > 1,
  );
  if (headings && !another && !dimensions.some(({ role }) => role === 'position')) {
    headings.role = 'position';
    notices.push(
      `The headings ${quoteAll(headings.labels, 3)} are not known words, and were taken for household positions${cure('--role')}.`,
    );
  }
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
  const added = fromContext(cube, new Set(dimensions.map(({ role }) => role)), names, options, notices);
  return { ...cube, dimensions: [...dimensions, ...added], notices };
}
