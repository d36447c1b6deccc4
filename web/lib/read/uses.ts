/** Which of the tables at hand are the households, which the past population, and which a projection. */
import { Refusal } from '../refusal.ts';
import { namesOf } from './cube.ts';
import { parsePeriod } from './labels/periods.ts';
import { positionOf, schemeOf } from './labels/positions.ts';
import { nameKey } from './labels/text.ts';
import { topicOf } from './labels/topics.ts';
import { allSpellings } from './meaning/variables.ts';
import { type ReadOptions, USES, type Use } from './options.ts';
import { axisOf, hasAxis, type Part, sheetsNamed } from './parts.ts';
import { FORECAST } from './status.ts';
import { quote, quoteAll } from './wording.ts';

const yearsOf = ({ cube }: Part) =>
  axisOf(cube, 'year')?.labels.flatMap((label) => parsePeriod(label)?.year ?? []) ?? [];
const lastYear = (part: Part) => yearsOf(part).reduce((a, b) => Math.max(a, b), 0);

/** Whether its positions say who makes a household, as marital status does not. */
function hasHouseholdPositions(part: Part): boolean {
  const position = axisOf(part.cube, 'position');
  if (!position || position.labels.length < 2) return false;
  const labels = allSpellings(position).slice(0, 300);
  const scheme = schemeOf(namesOf(position), labels);
  return (
    scheme !== 'marital' &&
    labels.some((texts) => /^(SIN|COH|MAR|COUPLE|HEAD)/.test(positionOf(texts, scheme) ?? ''))
  );
}

function named(parts: Part[], wanted: string): Part[] {
  const exact = parts.filter(({ name }) => nameKey(name) === nameKey(wanted));
  const found = parts.filter(
    ({ files: [file], sheets: [sheet] }) =>
      file && sheet && (nameKey(file.name) === nameKey(wanted) || sheetsNamed(file, wanted).includes(sheet)),
  );
  if (exact.length + found.length > 0) return exact.length > 0 ? exact : found;
  throw new Refusal(
    `There is no sheet or file ${quote(wanted)}. There are ${quoteAll(
      parts.map(({ name }) => name),
      20,
    )}.`,
  );
}

/** Those that the corrections name, and of the others what their titles, headings and years show. */
export function assignUses(parts: Part[], options: ReadOptions, thisYear: number): Record<Use, Part[]> {
  const [households, population, projection] = USES.map((use) =>
    options[use]?.sheets?.flatMap((name) => named(parts, name)),
  );
  const given = [households, population, projection].flatMap((list) => list ?? []);
  const free = parts.filter((part) => !given.includes(part));
  const tables = free.filter((part) => hasAxis(part, 'age'));
  const ofPersons = tables.filter(({ subject }) => subject?.holds === 'persons');
  // A file's name is weak evidence, and counts only beside a file whose name says otherwise.
  const byName = (test: (topic: ReturnType<typeof topicOf>) => boolean) => {
    const says = ({ files }: Part) => test(topicOf(files[0]?.name ?? ''));
    return [...tables, ...given].every(says) ? [] : ofPersons.filter(says);
  };

  const observedTo = [...tables, ...given]
    .map(lastYear)
    .reduce((last, year) => (year <= thisYear ? Math.max(last, year) : last), 0);
  const isProjected = (part: Part) =>
    part.subject?.projected !== undefined ||
    part.cube?.statuses?.every((status) => status & FORECAST) ||
    (observedTo > 0 && lastYear(part) > thisYear && yearsOf(part).every((year) => year >= observedTo));
  const future = [...new Set([...ofPersons.filter(isProjected), ...byName(({ projected }) => projected)])];
  const past = ofPersons.filter((part) => !future.includes(part));

  const kinds = [
    past.filter(hasHouseholdPositions),
    tables.filter(({ subject }) => subject?.holds === 'households'),
    tables.filter(({ subject }) => subject?.holds === 'rates'),
    past.length > 0
      ? tables.filter((part) => part.subject?.holds === 'ratios' && hasHouseholdPositions(part))
      : [],
    byName(({ holds }) => holds === 'households').filter(
      (part) => past.includes(part) && !part.subject?.because && !hasAxis(part, 'position'),
    ),
  ];
  const [positions = []] = kinds;
  const heads =
    households ??
    [...kinds.map((kind) => kind.filter((part) => !isProjected(part))), ...kinds].find(
      (kind) => kind.length > 0,
    ) ??
    [];
  const history = past.filter((part) => !heads.includes(part));
  const isAlone = heads.length + (population ?? history).length === 0;
  const uses = {
    households: heads,
    population: population ?? history,
    projection: projection ?? (isAlone ? [] : future),
  };

  // Persons by position need no other population, and rival the tables of persons as they rival each other.
  const isWhole = !households && !population && (heads.length === 0 || positions.includes(heads[0] as Part));
  const main = isWhole && heads.length > 0 ? 'households' : 'population';
  const others = free.filter(
    (part) =>
      (isAlone || !future.includes(part)) &&
      !(hasAxis(part, 'age') && ['households', 'rates'].includes(part.subject?.holds ?? '')),
  );
  if (isWhole) return { households: [], population: [], projection: uses.projection, [main]: others };
  // A file of which nothing is used has a fault that must be shown.
  const used = new Set(Object.values(uses).flatMap((list) => list.flatMap(({ files }) => files)));
  const faulty = population
    ? []
    : others.filter((part) => !tables.includes(part) && !part.files.some((file) => used.has(file)));
  return { ...uses, population: [...uses.population, ...faulty] };
}
