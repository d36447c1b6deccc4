/** Households, or rates, and a population: together they say how many persons are heads and how many are not. */

import { matchRegion } from '../../data/regions.ts';
import { ageLabel, SEXES, type Table, type TableAxes } from '../../data/table.ts';
import { Refusal } from '../../refusal.ts';
import { cure, figure, list, quoteAll } from '../wording.ts';
import type { NamedTable } from './merge.ts';
import { axesFor, observedIn, sliceAs, tableOf } from './reshape.ts';

/** Two tables that are rounded or perturbed apart may differ by this many persons in a cell. */
const PERTURBATION = 5;
const ADULT = 15;

/** The region of `table` that goes with one of `other`. A table that names no region goes with any single one. */
export function counterpart(table: Table, other: Table, region: string): string | undefined {
  const [only] = table.regions;
  const areSingle = table.regions.length === 1 && other.regions.length === 1;
  return matchRegion(table, region) ?? (areSingle && (only === '' || region === '') ? only : undefined);
}

const spanOf = ({ years }: TableAxes) =>
  years.length > 4 ? `${years[0]} to ${years.at(-1)}` : list(years.map(String));
const groupsOf = (ages: number[]) =>
  list(
    ages.map((_, at) => ageLabel(ages, at)),
    8,
  );

/** The groups that both can be summed to. Children below the youngest heads keep groups of five years. */
function sharedAges(heads: NamedTable, population: NamedTable, isRates: boolean): number[] {
  const [own, theirs] = [heads.table.ages, population.table.ages];
  const [first = 0, youngest = 0] = [own[0], theirs[0]];
  // Heads “under 25” are 15 or over.
  const from = first === 0 && (own[1] ?? 0) > ADULT && !isRates ? ADULT : first;
  const start = theirs.findLast((age) => age <= from) ?? youngest;
  const adults = own.filter((age) => age > start && age > first && theirs.includes(age));
  const fits = isRates
    ? own.every((age) => theirs.includes(age) || (age === first && age < youngest && youngest <= ADULT + 1))
    : youngest <= Math.max(from, ADULT + 3);
  if (!fits || (adults.length === 0 && own.length > 1))
    throw new Refusal(
      `${heads.name} has the ages ${groupsOf(own)}, but ${population.name} has ${groupsOf(theirs)}. The population must be in groups that add up to those of the ${isRates ? 'rates' : 'households'}.`,
    );
  return [...theirs.filter((age) => age < start && (age === youngest || age % 5 === 0)), start, ...adults];
}

/** 1, 100 or 1000: the least that the rates of no age and sex exceed in all. */
function scaleOf({ name, table }: NamedTable): number {
  const width = table.positions.length;
  let largest = 0;
  for (let at = 0; at < table.counts.length; at += width)
    largest = Math.max(
      largest,
      table.counts.subarray(at, at + width).reduce((sum, rate) => sum + rate, 0),
    );
  const scale = [1, 100, 1000].find((unit) => largest * (table.sexless ? 2 : 1) <= 1.05 * unit);
  if (scale) return scale;
  throw new Refusal(
    `${name} was taken for rates, but they are too large. If they are households, say so${cure('--holds households')}.`,
  );
}

/** Undefined if they have no year in common. */
export function withPopulation(
  heads: NamedTable,
  population: NamedTable,
  isRates: boolean,
  notices: string[],
): Table | undefined {
  const [own, theirs] = [heads.table, population.table];
  // National rates may serve for each region. Counts may not.
  const serves = isRates && own.regions[0] === '' && theirs.regions.length > 1;
  const [ofHeads, ofPersons] = [own, theirs].map(
    (table) => new Map(observedIn(table).map((one, at) => [one.region, { ...one, at }])),
  );
  const pairs = theirs.regions.flatMap((name) => {
    const [head, persons] = [
      ofHeads?.get(serves ? '' : (counterpart(own, theirs, name) ?? '\0')),
      ofPersons?.get(name),
    ];
    return head && persons ? [{ region: head.region || name, head, persons }] : [];
  });
  if (pairs.length === 0)
    throw new Refusal(
      `${heads.name} is for ${own.regions[0] ? quoteAll(own.regions) : 'one place that it does not name'}, but ${population.name} for ${theirs.regions[0] ? quoteAll(theirs.regions) : 'one place that it does not name'}. Keep one region, or give them the same names${cure('--keep-region, --label NAME=NAME')}.`,
    );
  const sexless = own.sexless || theirs.sexless;
  if (isRates && sexless && !own.sexless)
    throw new Refusal(
      `${heads.name} has rates for men and for women, but ${population.name} does not tell them apart.`,
    );
  const ages = sharedAges(heads, population, isRates);
  const hasRest = isRates && own.positions.some((id) => !/^(NON)?HEAD/.test(id));
  const positions = hasRest ? own.positions : [...own.positions.filter((id) => id !== 'NONHEAD'), 'NONHEAD'];
  const observed = pairs.map(({ region, head, persons }) => ({
    region,
    years: head.years.filter((year) => persons.years.includes(year)),
    breaks: [...head.breaks, ...persons.breaks],
  }));
  const axes = axesFor(observed, { ages, positions }, sexless);
  if (axes.regions.length === 0) return undefined;

  const alone = [
    ...own.regions.filter((name) => !serves && !pairs.some(({ head }) => head.region === name)),
    ...theirs.regions.filter((name) => !pairs.some(({ persons }) => persons.region === name)),
  ];
  if (alone.length > 0)
    notices.push(
      `Regions that only the households or only the population has were left out: ${quoteAll(alone)}${cure('--keep-region')}.`,
    );
  if (serves) notices.push(`The rates of ${heads.name} name no region, and were used for every region.`);
  const scale = isRates ? scaleOf(heads) : 1;
  if (scale > 1) notices.push(`The rates were read as per ${figure(scale)} persons.`);
  if (isRates && own.ages[0] === 0 && theirs.ages[0] === 0 && (own.ages[1] ?? 0) > ADULT + 3)
    notices.push(
      `The youngest rate was applied to all persons under ${own.ages[1]}, children too. If it is for adults only, name its ages${cure('--label')}.`,
    );

  // The youngest heads go in the group that holds the oldest of them.
  const second = own.ages[1] ?? Infinity;
  const firstAdults = ages.findLast(
    (age) => age < second && (age <= Math.max(own.ages[0] ?? 0, isRates ? 0 : ADULT) || age === ages[0]),
  );
  const lifted = { ...own, ages: own.ages.map((age, at) => (at === 0 ? (firstAdults ?? age) : age)) };
  const byRegion = new Map(pairs.map((pair) => [pair.region, pair]));
  const [width, whole] = [positions.length, sexless ? 2 : 1];
  return tableOf(axes, (region, year) => {
    const { head, persons } = byRegion.get(region) as (typeof pairs)[number];
    const counts = sliceAs(lifted, head.at, year, axes);
    sliceAs(theirs, persons.at, year, { ...axes, positions: ['ALL'] }).forEach((all, group) => {
      const line = counts.subarray(group * width, (group + 1) * width);
      if (isRates) line.set(line.map((rate) => (rate * whole * all) / scale));
      const rest = all - line.subarray(0, hasRest ? width : -1).reduce((sum, count) => sum + count, 0);
      if (!hasRest) line[width - 1] = Math.max(rest, 0);
      if (-rest * whole <= Math.max(PERTURBATION, (isRates ? 0.02 : 0.002) * all * whole)) return;
      const place = [
        region,
        year,
        sexless ? '' : SEXES[Math.floor(group / ages.length)],
        `age ${ageLabel(ages, group % ages.length)}`,
      ];
      throw new Refusal(
        `For ${place.filter(Boolean).join(', ')} there are ${figure((all - rest) * whole)} households in ${heads.name}, but only ${figure(all * whole)} persons in ${population.name}. Check their units, and that both are for the same place.`,
      );
    });
    return counts;
  });
}

export const noCommonYear = (heads: NamedTable, population: NamedTable) =>
  new Refusal(
    `${heads.name} has ${spanOf(heads.table)}, but ${population.name} has ${spanOf(population.table)}. The households need the population of their own years${cure('--add FILE, --year-end, --no-year-end')}.`,
  );
