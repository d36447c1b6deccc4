/** Which path of each region belongs to which joint future. core/planning/regions.h has the method. */
import type { SeriesPaths } from '../../../wasm/types.ts';
import type { Engine } from '../engine/engine.ts';
import type { Runtime } from '../engine/runtime.ts';
import { isRefusal, Refusal } from '../refusal.ts';
import { pathsOf } from '../results/questions.ts';
import { eachRegion } from '../results/regions.ts';
import { findSeries, headlineId } from '../results/series.ts';
import type { Resolved } from '../scenario/request.ts';
import type { Scenario } from '../scenario/schema.ts';

/** The headline in each region's fitting years. Regions that are refused here are refused again later. */
async function observeRegions(runtime: Runtime, scenario: Scenario, signal: AbortSignal | undefined) {
  const { regions, years } = (await runtime.library.dataset(scenario.data)).table;
  const headline = findSeries(scenario.positions, headlineId(scenario.positions));
  const values = new Float64Array(regions.length * years.length).fill(Number.NaN);
  const observe = async ({ pool }: Runtime, resolved: Resolved) => {
    const { request } = resolved;
    const history = await pool.run(({ engine }) => engine.history(request, [headline]));
    const row = regions.indexOf(resolved.scenario.region) * years.length;
    request.table.years.forEach((year, at) => {
      if (year >= request.fitFrom && year <= request.fitTo)
        values[row + years.indexOf(year)] = history.values[at] ?? 0;
    });
    return { resolved, size: values[row + years.indexOf(request.fitTo)] || 0 };
  };
  const [observed, refusals]: [{ resolved: Resolved; size: number }[], string[]] = [[], []];
  for await (const outcome of eachRegion(runtime, scenario, observe, { signal }))
    if ('result' in outcome) observed.push(outcome.result);
    else refusals.push(outcome.refusal);
  const histories = { rows: regions.length, columns: years.length, values };
  const parts = await runtime.pool.run(({ engine }) => engine.commonParts(histories, years));
  return { regions, headline, observed, refusals, parts };
}

export async function planJointFutures(
  runtime: Runtime,
  scenario: Scenario,
  signal: AbortSignal | undefined,
) {
  const { regions, headline, observed, refusals, parts } = await observeRegions(runtime, scenario, signal);
  // The reference is the largest region that can be forecast.
  for (const { resolved } of observed.toSorted((a, b) => b.size - a.size)) {
    const reference = await pathsOf(runtime, resolved.request, headline, scenario.paths, { signal }).catch(
      (error: unknown) => (isRefusal(error) ? void refusals.push(error.message) : Promise.reject(error)),
    );
    if (!reference) continue;
    return {
      headline,
      largest: resolved,
      count: regions.length,
      jumpOffs: observed.map((one) => one.resolved.request.fitTo),
      /** From a region's paths of the headline. */
      async futuresOf(engine: Engine, region: string, paths: SeriesPaths): Promise<Int32Array> {
        const index = regions.indexOf(region);
        return Int32Array.from(
          await engine.jointFutures(paths, reference, scenario.seed, index, parts[index] ?? 0),
        );
      },
    };
  }
  throw new Refusal(refusals[0]);
}
