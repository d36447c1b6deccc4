/** Households by size and by age, and dwellings, as series. None is a standard series, or in a fingerprint. */
import type { HomeCount, Housing } from '../../../wasm/planning-types.ts';
import { OLDEST_AGE } from '../data/positions.ts';
import { ageLabel } from '../data/table.ts';
import { Refusal } from '../refusal.ts';
import { coarseAges } from '../results/by-age.ts';
import { householdsOf, type NamedSeries } from '../results/series.ts';
import type { Resolved } from '../scenario/request.ts';
import type { Position } from '../scenario/schema.ts';
import { BEDROOMS, DEFAULT_HOMES, type HomeAssumptions, SIZES, type SizeTable } from './assumptions.ts';
import { kindsOf } from './kinds.ts';

const YOUNGEST_HOUSEHOLDER = 15;

function makersOf({ scenario: { positions } }: Resolved): Position[] {
  const makers = positions.filter((position) => position.householdsPerPerson > 0);
  if (makers.length > 0) return makers;
  throw new Refusal(
    `None of the positions (${positions.map(({ id }) => id).join(', ')}) makes a household, so there are no sizes, householders or dwellings to forecast. Use a table of householders or of household positions.`,
  );
}

/** The year of the table that a count of sizes is held against: the nearest one up to the jump-off. */
export function sizesYear({ request }: Resolved, { year }: SizeTable): number {
  return request.table.years
    .filter((one) => one <= request.fitTo)
    .reduce((best, one) => (Math.abs(one - year) <= Math.abs(best - year) ? one : best));
}

function housingOf(resolved: Resolved, { sizes, bedrooms, supply: _, ...numbers }: HomeAssumptions): Housing {
  const { positions } = resolved.scenario;
  return {
    ...numbers,
    kinds: kindsOf(positions),
    sizes: sizes?.households ?? [],
    sizesYear: sizes ? sizesYear(resolved, sizes) : 0,
    bedrooms: bedrooms.flat(),
  };
}

/** True where no position says who lives alone, so that all sizes rest on the mean size. */
export function sizesRestOnMean(resolved: Resolved): boolean {
  return kindsOf(makersOf(resolved)).some(({ members, smallest }) => members === 'unknown' && smallest === 1);
}

function homeSeries(resolved: Resolved, assumptions: HomeAssumptions) {
  const [measure, housing] = [householdsOf(makersOf(resolved)), housingOf(resolved, assumptions)];
  return (id: string, label: string, unit: HomeCount['unit'], part = 0): NamedSeries => ({
    id,
    label,
    format: 'count',
    measure,
    homes: { unit, part },
    housing,
  });
}

const inWords = (part: string, noun: string) =>
  `${part.replace('+', ' or more')} ${noun}${part === '1' ? '' : 's'}`;

export function sizeSeries(resolved: Resolved, assumptions = DEFAULT_HOMES): NamedSeries[] {
  const series = homeSeries(resolved, assumptions);
  return SIZES.map((size, index) =>
    series(`households.size.${size}`, `Households of ${inWords(size, 'person')}`, 'households', index + 1),
  );
}

export const DWELLING_SERIES = {
  dwellings: ['Dwellings needed', 'dwellings'],
  net_new_dwellings: ['Net new dwellings', 'net-new'],
  net_new_dwellings_per_year: ['Net new dwellings a year', 'net-new-per-year'],
} as const;
export const COMPLETIONS = 'completions_per_year';

export function dwellingSeries(resolved: Resolved, assumptions = DEFAULT_HOMES): NamedSeries[] {
  const series = homeSeries(resolved, assumptions);
  return [
    ...Object.entries(DWELLING_SERIES).flatMap(([id, [label, unit]]) => [
      series(id, label, unit),
      ...BEDROOMS.map((rooms, index) =>
        series(`${id}.bedrooms.${rooms}`, `${label}, ${inWords(rooms, 'bedroom')}`, unit, index + 1),
      ),
    ]),
    series(COMPLETIONS, 'Completions needed a year', 'completions'),
  ];
}

/**
 * By the householder's age, in the forecast's `ages` but at least five years wide. Each partner counts for half
 * a couple. Children who count for part of a household go with the youngest householders.
 */
export function householderSeries(resolved: Resolved, ages: readonly number[]): NamedSeries[] {
  const measure = householdsOf(makersOf(resolved));
  const first = Math.max(
    0,
    ages.findLastIndex((age) => age <= YOUNGEST_HOUSEHOLDER),
  );
  const bounds = coarseAges(ages.slice(first), 5);
  return bounds.map((age, index) => ({
    id: `households.age.${ageLabel(bounds, index)}`,
    label: `Householders aged ${ageLabel(bounds, index).replace('-', '–')}`,
    format: 'count',
    measure: { ...measure, minAge: index === 0 ? 0 : age, maxAge: (bounds[index + 1] ?? OLDEST_AGE + 1) - 1 },
  }));
}
