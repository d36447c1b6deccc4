/** Splits paths over the pool and gathers their summaries. */
import type { Request, Series, Sources } from '../../../wasm/types.ts';
import { Refusal } from '../refusal.ts';
import type { Pool } from './pool.ts';

export interface RunOptions {
  signal?: AbortSignal | undefined;
  /** From 0 to 1. */
  onProgress?: ((done: number) => void) | undefined;
}

export interface SimulationOptions extends RunOptions {
  paths: number;
  sources?: Sources;
}

/** Simulated values held at once. Series beyond this are answered by replaying the same paths. */
const MOST_VALUES_HELD = 36e6;
const MOST_VALUES_IN_CHUNK = 1e6;
const MOST_VALUES = 2e9;
/** Short enough for stale work to stop promptly. */
const MOST_PATHS_IN_CHUNK = 256;

/** The paths of each series, as chunks by [years ahead - 1][path] in the order of their paths. */
export async function simulatePaths(
  pool: Pool,
  request: Request,
  series: Series[],
  options: SimulationOptions,
): Promise<Float32Array[][]> {
  const { paths, sources = {}, onProgress } = options;
  const affordable = MOST_VALUES_IN_CHUNK / (series.length * (request.to - request.fitTo));
  const size = 4 * Math.max(1, Math.ceil(Math.min(MOST_PATHS_IN_CHUNK, affordable, paths / pool.size) / 4));
  // One failed chunk dooms the run, so the rest need not start.
  const failed = new AbortController();
  let done = 0;
  const chunks = await Promise.all(
    Array.from({ length: Math.ceil(paths / size) }, (_, index) =>
      pool.run(async (member) => {
        try {
          failed.signal.throwIfAborted();
          const count = Math.min(size, paths - index * size);
          await member.ready(request, series);
          const values = await member.engine.simulate(index * size, count, sources);
          done += count;
          onProgress?.(done / paths);
          return values;
        } catch (error) {
          failed.abort(error);
          throw error;
        }
      }, options.signal),
    ),
  );
  return series.map((_, index) => chunks.map((chunk) => chunk[index] ?? new Float32Array()));
}

/** For each series, [years ahead - 1][mean, sd, cv, each quantile]. */
export async function simulateSummaries(
  pool: Pool,
  request: Request,
  series: Series[],
  probabilities: readonly number[],
  options: SimulationOptions,
): Promise<Float64Array[]> {
  const years = request.to - request.fitTo;
  const perSeries = Math.max(1, years * options.paths);
  if (series.length * perSeries > MOST_VALUES)
    throw new Refusal(
      `${series.length} series over ${years} years on ${options.paths} paths are more than the limit of ${MOST_VALUES / 1e9} billion values. Use fewer paths or years.`,
    );
  const passes = Math.ceil(series.length / Math.max(1, Math.floor(MOST_VALUES_HELD / perSeries)));
  const perPass = Math.ceil(series.length / passes);
  const summaries: Float64Array[] = [];
  for (let pass = 0; pass * perPass < series.length; pass++) {
    const batch = passes === 1 ? series : series.slice(pass * perPass, (pass + 1) * perPass);
    const onProgress = (done: number) => options.onProgress?.((pass + done) / passes);
    const paths = await simulatePaths(pool, request, batch, { ...options, onProgress });
    const ofBatch = paths.map((chunks) =>
      pool.run(({ engine }) => engine.summarise(chunks.splice(0), years, probabilities), options.signal),
    );
    summaries.push(...(await Promise.all(ofBatch)));
  }
  return summaries;
}
