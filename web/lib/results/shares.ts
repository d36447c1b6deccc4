import type { Series } from '../../../wasm/types.ts';
import { OLDEST_AGE } from '../data/positions.ts';
import { ageLabel, SEXES, type Sex } from '../data/table.ts';
import type { Runtime } from '../engine/runtime.ts';
import type { RunOptions } from '../engine/simulate.ts';
import type { Resolved } from '../scenario/request.ts';
import { summariseSeries } from './summaries.ts';

export interface ShareRow {
  year: number;
  sex: Sex;
  age: string;
  position: string;
  /** With every error set to zero. */
  point: number;
  p10: number;
  p50: number;
  p90: number;
}

export const NO_ERRORS = { population: false, innovation: false, drift: false, fit: false };

/** The first and last age of a group, as a measure takes them. */
export function ageSpan(ages: readonly number[], index: number): { minAge: number; maxAge: number } {
  return { minAge: ages[index] ?? 0, maxAge: (ages[index + 1] ?? OLDEST_AGE + 1) - 1 };
}

/** The share of every position in every sex and age group, from the jump-off year on. */
export async function forecastShares(
  { pool }: Runtime,
  { request, scenario }: Resolved,
  options: RunOptions = {},
): Promise<{ rows: ShareRow[]; notices: string[] }> {
  const { ages, notices } = await pool.run((member) => member.ready(request, []), options.signal);
  const series = SEXES.flatMap((sex, sexIndex) =>
    ages.flatMap((_, age) =>
      scenario.positions.map(({ id }) => {
        const measure: Series['measure'] = {
          unit: 'share',
          positions: [id],
          sex: sexIndex,
          ...ageSpan(ages, age),
        };
        return { measure, place: { sex, age: ageLabel(ages, age), position: id } };
      }),
    ),
  );
  const points = await summariseSeries(pool, request, series, {
    signal: options.signal,
    paths: 1,
    sources: NO_ERRORS,
  });
  const { fans } = await summariseSeries(pool, request, series, { ...options, paths: scenario.paths });
  const rows = fans.flatMap(({ place, forecast }, index) =>
    forecast.map(({ year, p10, p50, p90 }, ahead) => ({
      year,
      ...place,
      point: points.fans[index]?.forecast[ahead]?.mean ?? 0,
      p10,
      p50,
      p90,
    })),
  );
  return { rows: rows.sort((a, b) => a.year - b.year), notices };
}
