import type { Runtime } from '../engine/runtime.ts';
import { isRefusal } from '../refusal.ts';
import { withRegion } from '../scenario/own-table.ts';
import { type Resolved, resolveScenario } from '../scenario/request.ts';
import type { Scenario } from '../scenario/schema.ts';
import { type ForecastResult, forecastResolved } from './forecast.ts';

export type RegionOutcome<Result = ForecastResult> =
  { region: string; result: Result } | { region: string; refusal: string };

/**
 * Runs a task for each region, and gives the outcomes in the regions' order. A region that is refused does not
 * stop the others. Each has a worker to itself, so its models are fitted once.
 */
export async function* eachRegion<Result>(
  runtime: Runtime,
  scenario: Scenario,
  task: (own: Runtime, resolved: Resolved) => Promise<Result>,
  { regions, signal }: { regions?: readonly string[]; signal?: AbortSignal | undefined } = {},
): AsyncGenerator<RegionOutcome<Result>> {
  const { pool, library } = runtime;
  const { table } = await library.dataset(scenario.data);
  // Tables are loaded before a worker is taken, because loading one can need a worker too.
  const start = (region: string) =>
    resolveScenario(library, withRegion(scenario, table, region))
      .then((resolved) =>
        pool.alone((own) => {
          signal?.throwIfAborted();
          return task({ ...runtime, pool: own }, resolved);
        }),
      )
      .then(
        (result): RegionOutcome<Result> => ({ region, result }),
        (error: unknown) => (isRefusal(error) ? { region, refusal: error.message } : Promise.reject(error)),
      );
  // A few ahead of the reader keeps all workers busy, and memory flat.
  const running: Promise<RegionOutcome<Result>>[] = [];
  for (const region of regions ?? table.regions) {
    const outcome = start(region);
    // The reader sees the first failure, and never asks for those behind it.
    outcome.catch(() => {});
    running.push(outcome);
    if (running.length > 2 * pool.size) yield* running.splice(0, 1);
  }
  yield* running;
}

/** The scenario for every region of its table, each on its own. */
export function forecastRegions(runtime: Runtime, scenario: Scenario): AsyncGenerator<RegionOutcome> {
  return eachRegion(runtime, scenario, (own, resolved) =>
    forecastResolved(own, resolved, { paths: scenario.paths }),
  );
}
