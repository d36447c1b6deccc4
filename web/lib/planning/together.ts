/** All regions of a table in the same futures, so that they add up. */
import type { Outline } from '../../../wasm/types.ts';
import type { Runtime } from '../engine/runtime.ts';
import { type RunOptions, split } from '../engine/simulate.ts';
import { Refusal } from '../refusal.ts';
import { allNotices } from '../results/forecast.ts';
import { eachRegion, type RegionOutcome } from '../results/regions.ts';
import { type NamedSeries, standardSeries } from '../results/series.ts';
import { fansOf, PROBABILITIES } from '../results/summaries.ts';
import { type Resolved, resolveScenario } from '../scenario/request.ts';
import type { Scenario } from '../scenario/schema.ts';
import { planJointFutures } from './joint-futures.ts';
import { factorsFor, heldSums, parentFactors } from './parent.ts';
import { ownPaths, type RegionPaths, RegionSum, withSides } from './region-sum.ts';

export const TOTAL = 'Total';
/** Of one region, which is simulated in one call. */
const MOST_VALUES = 36e6;

/** The same ids, in the same order, for every region. */
export type SeriesOf = (resolved: Resolved, outline: Outline) => NamedSeries[];

export interface TogetherOptions extends RunOptions {
  /** The standard series, where not given. */
  seriesOf?: SeriesOf | undefined;
  /** The forecast that the regions add up to on every path. It runs to their last year, on as many paths. */
  within?: Scenario | undefined;
}

export interface JointRegion extends RegionPaths {
  resolved: Resolved;
  notices: string[];
}

export interface Together {
  /** Can be read once. Each region is added to `total` as it comes. */
  regions: AsyncGenerator<RegionOutcome<JointRegion>>;
  total: RegionSum;
  notices: string[];
}

/** Without a parent, each region has exactly the numbers that it has alone. */
export async function forecastTogether(
  runtime: Runtime,
  scenario: Scenario,
  { seriesOf, within, signal, onProgress }: TogetherOptions = {},
): Promise<Together> {
  const { paths, to } = scenario;
  const { headline, largest, count, jumpOffs, futuresOf } = await planJointFutures(runtime, scenario, signal);
  const [earliest, start] = [Math.min(...jumpOffs), Math.max(...jumpOffs)];
  const known = new Map<string, Int32Array>();
  const notices =
    earliest < start
      ? [
          `The regions' last counts are from ${earliest} to ${start}. Each starts from its own, and their total from ${start}.`,
        ]
      : [];
  let done = 0;

  async function* run(seriesIn: SeriesOf, sum: RegionSum, groups: number[] = [], factors?: Float64Array) {
    const simulate = ({ pool }: Runtime, resolved: Resolved) =>
      pool.run(async (member): Promise<JointRegion> => {
        const { request } = resolved;
        const outline = await member.ready(request, []);
        const asked = seriesIn(resolved, outline);
        const series = withSides(asked);
        if (!series.some(({ id }) => id === headline.id)) series.push(headline);
        await member.ready(request, series);
        const [jumpOff, { region }] = [request.fitTo, resolved.scenario];
        // The order of paths comes from the run without a parent.
        let futures = known.get(region);
        const scaling =
          factors && futures ? factorsFor(factors, sum, { jumpOff, futures }) : new Float64Array();
        const [history, [values, rows]] = await Promise.all([
          member.engine.observed(),
          member.engine.simulateRegion(paths, PROBABILITIES, groups, scaling),
        ]);
        const simulated = fansOf(request, outline, series, history, split(rows, series.length));
        const at = series.findIndex(({ id }) => id === headline.id);
        futures ??= await futuresOf(member.engine, region, ownPaths({ jumpOff, simulated, values }, at));
        known.set(region, futures);
        const said = allNotices(resolved, outline);
        return {
          jumpOff,
          futures,
          resolved,
          notices: said,
          values,
          simulated,
          series: simulated.slice(0, asked.length),
        };
      });
    for await (const outcome of eachRegion(runtime, scenario, simulate, { signal })) {
      signal?.throwIfAborted();
      if ('result' in outcome) sum.add(outcome.result);
      onProgress?.(++done / count / (within ? 2 : 1));
      yield outcome;
    }
  }

  const wanted: SeriesOf = (resolved, outline) => {
    const series =
      seriesOf?.(resolved, outline) ?? standardSeries(scenario.positions, resolved.request.sexless);
    if (series.length * (to - earliest) * paths > MOST_VALUES)
      throw new Refusal(
        `Regions are summed on at most ${Math.floor(MOST_VALUES / series.length / (to - earliest))} paths with these series and years. Use fewer paths or years.`,
      );
    return series;
  };
  // What would be refused of every region is refused once.
  wanted(largest, await runtime.pool.run((member) => member.ready(largest.request, [])));
  const total = new RegionSum(start, to);
  if (!within) return { regions: run(wanted, total), total, notices };

  const parent = await resolveScenario(runtime.library, { ...within, to, paths });
  const held = heldSums(largest, parent);
  const free = new RegionSum(start, to);
  for await (const outcome of run(() => [...held.own, headline], free))
    if ('refusal' in outcome)
      notices.push(`${outcome.region} cannot be forecast, so the others share its part of the parent.`);
  const { factors, notices: said } = await parentFactors(runtime, parent, held, free);
  return { regions: run(wanted, total, held.groups, factors), total, notices: [...notices, ...said] };
}
