/** Sizes, householders and dwellings of one forecast. */

import type { Runtime } from '../engine/runtime.ts';
import type { RunOptions } from '../engine/simulate.ts';
import type { Sheet } from '../export/csv.ts';
import { forecastSheet, withChances } from '../export/sheets.ts';
import { replay, type SeriesResult } from '../results/forecast.ts';
import { formatPercent, formatValue } from '../results/format.ts';
import { chancesAbove } from '../results/questions.ts';
import { countsFromJumpOff } from '../results/summaries.ts';
import type { Resolved } from '../scenario/request.ts';
import { BEDROOMS, DEFAULT_HOMES, type HomeAssumptions, SIZES } from './assumptions.ts';
import {
  COMPLETIONS,
  dwellingSeries,
  householderSeries,
  sizeSeries,
  sizesRestOnMean,
  sizesYear,
} from './series.ts';

export interface HomesResult {
  assumptions: HomeAssumptions;
  sizes: SeriesResult[];
  householders: SeriesResult[];
  dwellings: SeriesResult[];
  /** For each year after the jump-off, the chance that the planned supply has kept up. Empty without one. */
  enough: { year: number; chance: number }[];
  notices: string[];
}

/** A gap in a size's share of households that is worth a notice. */
const NOTABLE_GAP = 0.01;

/** What a reader of these sizes must know. `fans` may hold other series too. */
export function sizeNotices(
  resolved: Resolved,
  { sizes }: HomeAssumptions,
  fans: readonly SeriesResult[],
): string[] {
  if (!sizes)
    return sizesRestOnMean(resolved)
      ? [
          'The table does not say who lives alone, so the sizes follow from the mean size only. That typically puts 7% of households in the wrong size, which the ranges leave out. A count of households by size mends it.',
        ]
      : [];
  const year = sizesYear(resolved, sizes);
  const notices =
    year === sizes.year
      ? []
      : [
          `The sizes were counted in ${sizes.year}. They are taken to hold in ${year}, the nearest year that the forecast rests on.`,
        ];
  const shares = (counts: number[]) => counts.map((count) => count / counts.reduce((a, b) => a + b));
  const found = shares(
    SIZES.map(
      (size) =>
        fans.find(({ id }) => id === `households.size.${size}`)?.observed.find((row) => row.year === year)
          ?.value ?? Number.NaN,
    ),
  );
  const gaps = shares(sizes.households).flatMap((given, index) =>
    Math.abs(given - (found[index] ?? given)) > NOTABLE_GAP
      ? [`${formatPercent(found[index] ?? 0)} of size ${SIZES[index]} against your ${formatPercent(given)}`]
      : [],
  );
  if (gaps.length > 0)
    notices.push(
      `Your sizes do not fit the table's households and persons in ${year}. The nearest mix that does has ${gaps.join(', and ')}. Check that both cover the same people.`,
    );
  return notices;
}

/** What is counted from the jump-off has no past. */
export const withTruePast = (fan: SeriesResult): SeriesResult =>
  countsFromJumpOff(fan) ? { ...fan, observed: [] } : fan;

export async function forecastHomes(
  runtime: Runtime,
  resolved: Resolved,
  assumptions = DEFAULT_HOMES,
  options: RunOptions = {},
): Promise<HomesResult> {
  const { ages } = await runtime.pool.run((member) => member.ready(resolved.request, []), options.signal);
  const dwellings = dwellingSeries(resolved, assumptions);
  const fans = await replay(
    runtime,
    resolved,
    [...sizeSeries(resolved, assumptions), ...householderSeries(resolved, ages), ...dwellings],
    options,
  );
  const completions = dwellings.find(({ id }) => id === COMPLETIONS);
  const short =
    completions && assumptions.supply !== null
      ? await chancesAbove(runtime, resolved, completions, assumptions.supply, { signal: options.signal })
      : [];
  const starting = (start: string) => fans.filter(({ id }) => id.startsWith(start));
  return {
    assumptions,
    sizes: starting('households.size.'),
    householders: starting('households.age.'),
    dwellings: fans.slice(-dwellings.length).map(withTruePast),
    enough: short.slice(1).map(({ year, chance }) => ({ year, chance: 1 - chance })),
    notices: sizeNotices(resolved, assumptions, fans),
  };
}

export const sizesSheet = ({ sizes, householders }: HomesResult): Sheet =>
  forecastSheet([...sizes, ...householders]);

/** With a planned supply, the rows of the completions have the chance that it is enough. */
export const dwellingsSheet = ({ dwellings, enough }: HomesResult): Sheet =>
  enough.length > 0 ? withChances(forecastSheet(dwellings), COMPLETIONS, enough) : forecastSheet(dwellings);

/** Each assumption by its name, in words. */
export function describeAssumptions(assumptions: HomeAssumptions): [name: string, text: string][] {
  const { vacancy, secondHomes, demolitions, backlog, backlogYears, supply, sizes, bedrooms } = assumptions;
  const whole = (value: number) => formatValue(value, 'count', 'exact');
  const isExample = JSON.stringify(bedrooms) === JSON.stringify(DEFAULT_HOMES.bedrooms);
  return [
    ['Vacant dwellings', formatPercent(vacancy)],
    ['Second homes', formatPercent(secondHomes)],
    ['Demolitions', `${whole(demolitions)} a year`],
    ['Backlog', backlog > 0 ? `${whole(backlog)} households, housed over ${backlogYears} years` : 'none'],
    ['Planned supply', supply === null ? 'not given' : `${whole(supply)} completions a year`],
    [
      'Household sizes',
      sizes
        ? `calibrated to the count of ${sizes.year}: ${sizes.households.map(whole).join(' / ')}`
        : 'derived from the table alone',
    ],
    [
      `Bedrooms (${BEDROOMS.join(' / ')})`,
      `${isExample ? 'an example, not local data; ' : ''}${bedrooms.map((row, index) => `size ${SIZES[index]}: ${row.join(' / ')}`).join('; ')}`,
    ],
  ];
}
