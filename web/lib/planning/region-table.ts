/** One series for all regions: now, then, the change, and the chance of a decline. */
import type { SeriesPaths } from '../../../wasm/types.ts';
import type { Runtime } from '../engine/runtime.ts';
import type { Sheet } from '../export/csv.ts';
import { forecastSheet } from '../export/sheets.ts';
import { Refusal } from '../refusal.ts';
import type { SeriesResult } from '../results/forecast.ts';
import { findSeries, headlineId } from '../results/series.ts';
import { BOUNDS, boundsOf, summaryIn } from '../results/summaries.ts';
import type { Level, Scenario } from '../scenario/schema.ts';
import { ownPaths, RegionSum } from './region-sum.ts';
import { forecastTogether, type JointRegion, TOTAL, type TogetherOptions } from './together.ts';

/** All regions' paths are kept, so that any group can be summed at once. */
const MOST_VALUES_KEPT = 1.5e8;

/** A region, or a sum of regions. */
export interface Area {
  name: string;
  fan: SeriesResult;
  /** By year from its jump-off on, the chance of being below the jump-off. */
  decline: number[];
}

export interface RegionsResult {
  scenario: Scenario;
  regions: (Area & { paths: JointRegion })[];
  total: Area;
  notices: string[];
}

async function declineOf({ pool }: Runtime, paths: SeriesPaths): Promise<number[]> {
  return [...(await pool.run(({ engine }) => engine.chancesOfDecline(paths)))];
}

async function areaOf(runtime: Runtime, name: string, sum: RegionSum): Promise<Area> {
  const [fan] = await sum.fans(runtime);
  if (!fan) throw new Refusal('None of these regions can be forecast.');
  return { name, fan, decline: await declineOf(runtime, sum.pathsOf(runtime, 0, fan.forecast[0]?.p50 ?? 0)) };
}

/** `seriesOf` gives one series; the headline, where it is left out. */
export async function tabulateRegions(
  runtime: Runtime,
  scenario: Scenario,
  options: TogetherOptions = {},
): Promise<RegionsResult> {
  const { positions, paths, to, fit } = scenario;
  const count = (await runtime.library.dataset(scenario.data)).table.regions.length;
  if (count * (to - fit.to) * paths > MOST_VALUES_KEPT)
    throw new Refusal(`${count} regions on ${paths} paths need too much memory. Use fewer paths or years.`);
  const seriesOf = options.seriesOf ?? (() => [findSeries(positions, headlineId(positions))]);
  const together = await forecastTogether(runtime, scenario, { ...options, seriesOf });
  const notices = [...together.notices];
  const regions: Promise<RegionsResult['regions'][number]>[] = [];
  for await (const outcome of together.regions) {
    if ('refusal' in outcome) {
      notices.push(`${outcome.region} is left out, also of the total. ${outcome.refusal}`);
      continue;
    }
    const [fan] = outcome.result.series;
    if (!fan) throw new Error('The table of regions needs a series.');
    regions.push(
      declineOf(runtime, ownPaths(outcome.result, 0)).then((decline) => ({
        name: outcome.region,
        fan,
        decline,
        paths: outcome.result,
      })),
    );
  }
  return {
    scenario,
    regions: await Promise.all(regions),
    total: await areaOf(runtime, TOTAL, together.total),
    notices,
  };
}

/** The sum of some regions, in the same futures as the total. */
export function sumRegions(
  runtime: Runtime,
  { regions, scenario }: RegionsResult,
  names: readonly string[],
  name = 'Chosen regions',
): Promise<Area> {
  const chosen = regions.filter((region) => names.includes(region.name)).map(({ paths }) => paths);
  const sum = new RegionSum(
    Math.max(scenario.fit.from, ...chosen.map(({ jumpOff }) => jumpOff)),
    scenario.to,
  );
  for (const paths of chosen) sum.add(paths);
  return areaOf(runtime, name, sum);
}

export function areaRow({ name, fan, decline }: Area, year: number, level: Level) {
  const later = summaryIn(fan, year);
  const [start = later] = fan.forecast;
  const [low, high] = boundsOf(later, level);
  return {
    region: name,
    since: start.year,
    now: start.p50,
    year: later.year,
    median: later.p50,
    change: later.p50 - start.p50,
    mean: later.mean,
    low,
    high,
    decline: decline[later.year - start.year] ?? 0,
  };
}

/** A row for each region and for the total, in one year. Means add up, and medians and bounds do not. */
export function regionsSheet(
  result: RegionsResult,
  year = result.scenario.to,
  more: readonly Area[] = [],
): Sheet {
  const { level } = result.scenario;
  return {
    columns: [
      'region',
      'series',
      'jump_off_year',
      'at_jump_off',
      'year',
      'p50',
      'median_change',
      'mean',
      ...BOUNDS[level],
      'chance_of_decline',
    ],
    rows: [...result.regions, ...more, result.total].map((area) => {
      const { region, ...numbers } = areaRow(area, year, level);
      return [region, area.fan.id, ...Object.values(numbers)];
    }),
  };
}

/** Every year of every region, in the columns of `forecast --all-regions`. */
export function regionYearsSheet({ regions, total }: RegionsResult): Sheet {
  return {
    columns: ['region', ...forecastSheet([]).columns],
    rows: [...regions, total].flatMap(({ name, fan }) =>
      [...forecastSheet([fan]).rows].map((row) => [name, ...row]),
    ),
  };
}
