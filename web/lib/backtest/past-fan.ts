import type { BacktestOptions } from '../../../wasm/backtest-types.ts';
import type { Request, Series } from '../../../wasm/types.ts';
import type { Pool } from '../engine/pool.ts';
import { type Fan, fanOf, PROBABILITIES } from '../results/summaries.ts';

/** A series as it would have been forecast from `origin`, up to the last observed year. */
export async function pastFan(
  pool: Pool,
  request: Request,
  series: Series & Pick<Fan, 'observed'>,
  origin: number,
  options: Omit<BacktestOptions, 'horizons'>,
  signal?: AbortSignal,
): Promise<Fan> {
  const past = { ...request, fitTo: origin, to: request.table.years.at(-1) ?? origin };
  const asked = series.per ? { measure: series.measure, per: series.per } : { measure: series.measure };
  const summaries = await pool.run(
    ({ engine }) => engine.pastFan(past, options, asked, PROBABILITIES),
    signal,
  );
  return fanOf(past, series.observed, summaries);
}
