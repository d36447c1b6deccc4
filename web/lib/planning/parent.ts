/** Holding regions to a parent's forecast: what is held, and by which factors. */
import type { Measure } from '../../../wasm/types.ts';
import { yearsOf } from '../data/table.ts';
import type { Runtime } from '../engine/runtime.ts';
import type { Dataset } from '../packs/library.ts';
import { Refusal } from '../refusal.ts';
import { formatPercent, formatValue } from '../results/format.ts';
import { findSeries, headlineId, householdsOf, type NamedSeries, personsIn } from '../results/series.ts';
import { defaultScenario, withFit } from '../scenario/edit.ts';
import type { Resolved } from '../scenario/request.ts';
import type { Position, Scenario } from '../scenario/schema.ts';
import type { RegionPaths, RegionSum } from './region-sum.ts';

/** Between the regions' sum and the parent at the jump-off. Beyond the second, they are not the same place. */
const NOTABLE_GAP = 0.005;
const LARGEST_GAP = 0.1;

/** A parent's default forecast. Regions that start before their last year take it back in time with them. */
export function parentScenario(
  { core }: Runtime,
  parent: Dataset,
  { scenario, dataset }: Pick<Resolved, 'scenario' | 'dataset'>,
  region?: string,
): Scenario {
  const own = defaultScenario(core, parent, region);
  const isBackdated = scenario.fit.to < Math.max(...yearsOf(dataset.table, scenario.region));
  const start = yearsOf(parent.table, own.region).findLast((year) => year <= scenario.fit.to);
  const dated = isBackdated && start !== undefined ? withFit(own, own.fit.from, start) : own;
  return { ...dated, seed: scenario.seed };
}

/** The sums that are held, as the regions and the parent count them. */
export interface Held {
  own: NamedSeries[];
  theirs: NamedSeries[];
  /** By [position][sex], the index of the sum whose factor it takes. */
  groups: number[];
  notices: string[];
}

const named = (measure: Measure): NamedSeries => ({ id: 'held', label: '', format: 'count', measure });

/** Every position by sex where both have them, and else the households or the population alone. */
export function heldSums(region: Resolved, parent: Resolved): Held {
  const [own, theirs] = [region.scenario.positions, parent.scenario.positions];
  const matches = own.map(({ id, from, householdsPerPerson }) =>
    theirs.filter(
      (other) => [id, ...from].includes(other.id) && other.householdsPerPerson === householdsPerPerson,
    ),
  );
  if (matches.every((match) => match.length > 0) && matches.flat().length === theirs.length) {
    const sexes = region.request.sexless || parent.request.sexless ? [{}] : [{ sex: 0 }, { sex: 1 }];
    const bySex = (positions: Position[]) => sexes.map((sex) => named({ ...personsIn(positions), ...sex }));
    return {
      own: own.flatMap((position) => bySex([position])),
      theirs: matches.flatMap(bySex),
      groups: own.flatMap((_, index) => [index * sexes.length, (index + 1) * sexes.length - 1]),
      notices: [],
    };
  }
  const inHouseholds = [own, theirs].every((positions) => headlineId(positions) === 'households');
  const all = inHouseholds ? householdsOf : personsIn;
  return {
    own: [named(all(own))],
    theirs: [named(all(theirs))],
    groups: own.flatMap(() => [0, 0]),
    notices: [
      `${parent.dataset.title} has other positions than the regions, so only the ${inHouseholds ? 'households add' : 'population adds'} up to its forecast.`,
    ],
  };
}

function checkCoverage(title: string, year: number, own: number, theirs: number): string[] {
  const gap = Math.abs(own / theirs - 1);
  const [ours, parents] = [own, theirs].map((value) => formatValue(value, 'count', 'exact'));
  const facts = `In ${year} the regions sum to ${ours} and ${title} has ${parents}, a gap of ${formatPercent(gap)}.`;
  if (!(gap <= LARGEST_GAP))
    throw new Refusal(`${facts} Regions can be held only to a parent that they make up together.`);
  return gap > NOTABLE_GAP ? [`${facts} It shows as a step in every region.`] : [];
}

/**
 * The parent over the free sum of the regions, in the layout of that sum's values. That sum has the held series,
 * and then the headline. The parent's high paths go with its high ones, so that the factors change it least.
 */
export async function parentFactors(
  runtime: Runtime,
  parent: Resolved,
  held: Held,
  free: RegionSum,
): Promise<{ factors: Float64Array; notices: string[] }> {
  const { request, scenario, dataset } = parent;
  const { paths } = scenario;
  const headline = findSeries(scenario.positions, headlineId(scenario.positions));
  const { years, past, future } = await runtime.pool.run(async (member) => ({
    years: (await member.ready(request, [...held.theirs, headline])).years,
    past: (await member.engine.observed()).values,
    future: await member.engine.simulate(0, paths, {}, 1),
  }));
  const matches = runtime.core.matchedPaths(free.pathsOf(runtime, held.own.length, 0), {
    jumpOff: request.fitTo,
    jumpOffValue: 0,
    years: request.to - request.fitTo,
    chunks: future.splice(-1),
  });
  const span = free.end - free.start + 1;
  const wanted = free.values.slice();
  const pastOf = (index: number, year: number) => past[index * years.length + years.indexOf(year)] ?? 0;
  future.forEach((values, index) => {
    for (let year = free.start + 1; year <= free.end; year++) {
      const [at, ahead] = [(index * span + year - free.start) * paths, year - request.fitTo];
      if (ahead > 0)
        wanted.set(
          matches.map((path) => values[(ahead - 1) * paths + path] ?? 0),
          at,
        );
      else if (years.includes(year)) wanted.fill(pastOf(index, year), at, at + paths);
    }
  });
  // The two are compared in the first year that both have, on the first path.
  const year = Math.max(free.start, years.find((one) => one >= free.start) ?? request.fitTo);
  const total = (value: (index: number) => number) => future.reduce((sum, _, index) => sum + value(index), 0);
  const notices = checkCoverage(
    scenario.region || dataset.title,
    year,
    total((index) => free.values[(index * span + year - free.start) * paths] ?? 0),
    total((index) =>
      years.includes(year) ? pastOf(index, year) : (future[index]?.[(year - request.fitTo - 1) * paths] ?? 0),
    ),
  );
  return { factors: runtime.core.ratios(wanted, free.values), notices: [...held.notices, ...notices] };
}

/** Those factors in one region's years and order of paths. Up to the sum's first year they are one. */
export function factorsFor(
  factors: Float64Array,
  { start, end }: Pick<RegionSum, 'start' | 'end'>,
  { jumpOff, futures }: Pick<RegionPaths, 'jumpOff' | 'futures'>,
): Float64Array {
  const paths = futures.length;
  const groups = factors.length / paths / (end - start + 1);
  const own = new Float64Array(groups * (end - jumpOff) * paths).fill(1);
  for (let group = 0; group < groups; group++)
    for (let year = start + 1; year <= end; year++) {
      const from = (group * (end - start + 1) + year - start) * paths;
      const to = (group * (end - jumpOff) + year - jumpOff - 1) * paths;
      for (let path = 0; path < paths; path++)
        own[to + path] = factors[from + (futures[path] as number)] as number;
    }
  return own;
}
