import type { Runtime } from '../engine/runtime.ts';
import { isRefusal } from '../refusal.ts';
import { resolveScenario } from '../scenario/request.ts';
import type { Scenario } from '../scenario/schema.ts';
import { type ForecastResult, forecastResolved } from './forecast.ts';

export type RegionOutcome = { region: string; result: ForecastResult } | { region: string; refusal: string };

/**
 * The scenario for every region of its table, in the table's order. A region that is refused does not
 * stop the others. Each has a worker to itself, so its models are fitted once.
 */
export async function* forecastRegions(runtime: Runtime, scenario: Scenario): AsyncGenerator<RegionOutcome> {
  const { pool, library } = runtime;
  // Tables are loaded before a worker is taken, because loading one can need a worker too.
  const start = (region: string) =>
    resolveScenario(library, { ...scenario, region })
      .then((resolved) =>
        pool.alone((own) => forecastResolved({ ...runtime, pool: own }, resolved, { paths: scenario.paths })),
      )
      .then(
        (result): RegionOutcome => ({ region, result }),
        (error: unknown) => (isRefusal(error) ? { region, refusal: error.message } : Promise.reject(error)),
      );
  // A few ahead of the reader keeps all workers busy, and memory flat.
  const running: Promise<RegionOutcome>[] = [];
  for (const region of (await library.dataset(scenario.data)).table.regions) {
    running.push(start(region));
    if (running.length > 2 * pool.size) yield* running.splice(0, 1);
  }
  yield* running;
}
