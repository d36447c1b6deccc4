/** Named scenarios beside a forecast, all on its paths and seed. */

import type { Runtime } from '../engine/runtime.ts';
import type { RunOptions } from '../engine/simulate.ts';
import type { Sheet } from '../export/csv.ts';
import { forecastSheet } from '../export/sheets.ts';
import type { PackInfo } from '../packs/pack.ts';
import { isRefusal } from '../refusal.ts';
import type { ForecastResult, SeriesResult } from '../results/forecast.ts';
import { type Comparison, compareForecasts } from '../results/questions.ts';
import { findSeries } from '../results/series.ts';
import { CURRENT } from '../scenario/named.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { NamedScenario } from '../scenario/view.ts';
import { assumptionsOf } from './assumptions.ts';

export type Compared = Comparison & { name: string };

export interface SideBySide {
  fan: SeriesResult;
  others: Compared[];
  /** Why a scenario is left out. The others are complete. */
  notices: string[];
}

export async function compareScenarios(
  runtime: Runtime,
  result: ForecastResult,
  named: readonly NamedScenario[],
  fan: SeriesResult = result.headline,
  options: RunOptions = {},
): Promise<SideBySide> {
  const found: SideBySide = { fan, others: [], notices: [] };
  for (const { name, scenario } of named) {
    try {
      const seriesIn = (positions: Parameters<typeof findSeries>[0]) => findSeries(positions, fan.id);
      found.others.push({ name, ...(await compareForecasts(runtime, result, scenario, seriesIn, options)) });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      found.notices.push(`The scenario “${name}” is left out. ${error.message}`);
    }
  }
  return found;
}

/** The series `X.difference` is the forecast less that scenario. */
export function scenariosSheet({ fan, others }: SideBySide): Sheet {
  const rowsOf = (name: string, ...series: SeriesResult[]) =>
    [...forecastSheet(series).rows].map((row) => [name, ...row]);
  return {
    columns: ['scenario', ...forecastSheet([]).columns],
    rows: [
      ...rowsOf(CURRENT, fan),
      ...others.flatMap(({ name, other, difference }) =>
        rowsOf(name, other, { ...other, id: `${other.id}.difference`, forecast: difference }),
      ),
    ],
  };
}

/** The assumptions in which any of them differs. */
export function differencesSheet(
  current: Scenario,
  named: readonly NamedScenario[],
  catalogue: readonly PackInfo[] = [],
) {
  const { paths, seed } = current;
  const all = [current, ...named.map(({ scenario }) => ({ ...scenario, paths, seed }))];
  const [used = [], whole = []] = [false, true].map((unused) =>
    all.map((one) => assumptionsOf(one, catalogue, unused)),
  );
  const rows = [...new Set(used.flatMap((one) => [...one.keys()]))]
    .filter((label) => new Set(whole.map((one) => one.get(label))).size > 1)
    .map((label) => [label, ...used.map((one) => one.get(label) ?? '–')]);
  return { columns: ['What differs', CURRENT, ...named.map(({ name }) => name)], rows };
}
