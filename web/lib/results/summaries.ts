import type { Outline, Request, Series } from '../../../wasm/types.ts';
import type { Pool } from '../engine/pool.ts';
import { type SimulationOptions, simulateSummaries } from '../engine/simulate.ts';
import type { Level } from '../scenario/schema.ts';

const QUANTILES = {
  'p2.5': 0.025,
  p10: 0.1,
  'p16.5': 0.165,
  p25: 0.25,
  p50: 0.5,
  p75: 0.75,
  'p83.5': 0.835,
  p90: 0.9,
  'p97.5': 0.975,
} as const;
export type Quantile = keyof typeof QUANTILES;
export const PROBABILITIES = Object.values(QUANTILES);

export const BOUNDS: Record<Level, [Quantile, Quantile]> = {
  50: ['p25', 'p75'],
  67: ['p16.5', 'p83.5'],
  80: ['p10', 'p90'],
  95: ['p2.5', 'p97.5'],
};

const COLUMNS = ['mean', 'sd', 'cv', ...Object.keys(QUANTILES)];

export type YearSummary = Record<'year' | 'mean' | 'sd' | 'cv' | Quantile, number>;

export interface Fan {
  /** Every year of the table, also those outside the fitting period. */
  observed: { year: number; value: number }[];
  /** From the jump-off year, which is observed and so has no spread. */
  forecast: YearSummary[];
}

export function boundsOf(summary: YearSummary, level: Level): [number, number] {
  return [summary[BOUNDS[level][0]], summary[BOUNDS[level][1]]];
}

function yearSummary(year: number, value: (column: number) => number): YearSummary {
  const summary: Record<string, number> = { year };
  COLUMNS.forEach((name, column) => {
    summary[name] = value(column);
  });
  return summary as YearSummary;
}

/** Any series of a request, observed and forecast. */
export async function summariseSeries<Asked extends Series>(
  pool: Pool,
  request: Request,
  series: Asked[],
  options: SimulationOptions,
): Promise<{ outline: Outline; fans: (Asked & Fan)[] }> {
  const [{ outline, history }, summaries] = await Promise.all([
    pool.run(
      async (member) => ({
        outline: await member.ready(request, series),
        history: await member.engine.observed(),
      }),
      options.signal,
    ),
    simulateSummaries(pool, request, series, PROBABILITIES, options),
  ]);
  const fans = series.map((asked, index) => {
    const observed = outline.years.map((year, column) => ({
      year,
      value: history.values[index * history.columns + column] ?? 0,
    }));
    const start = observed.find(({ year }) => year === request.fitTo)?.value ?? 0;
    const forecast = [
      yearSummary(request.fitTo, (column) =>
        COLUMNS[column] === 'sd' || COLUMNS[column] === 'cv' ? 0 : start,
      ),
    ];
    for (let ahead = 0; ahead < request.to - request.fitTo; ahead++)
      forecast.push(
        yearSummary(
          request.fitTo + ahead + 1,
          (column) => summaries[index]?.[ahead * COLUMNS.length + column] ?? 0,
        ),
      );
    return { ...asked, observed, forecast };
  });
  return { outline, fans };
}

export function lastOf(fan: Fan): YearSummary {
  const last = fan.forecast.at(-1);
  if (!last) throw new Error('A fan has at least its jump-off year.');
  return last;
}
