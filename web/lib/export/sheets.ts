/** The public tables. Programs rely on these columns and their order. */
import { type Table, tidyRows } from '../data/table.ts';
import type { FitRow } from '../results/fit.ts';
import type { SeriesResult } from '../results/forecast.ts';
import type { ShareRow } from '../results/shares.ts';
import { type Sheet, sheetOf } from './csv.ts';

export function forecastSheet(series: readonly SeriesResult[]): Sheet {
  const statistics = ['mean', 'cv', 'p2.5', 'p10', 'p50', 'p90', 'p97.5'] as const;
  const rows = series.flatMap(({ id, forecast }) =>
    forecast.map((summary) => [summary.year, id, ...statistics.map((name) => summary[name])] as const),
  );
  return { columns: ['year', 'series', ...statistics], rows: rows.sort(([a], [b]) => a - b) };
}

/** Adds to a `forecastSheet` the column `chance`, which is filled for one series. */
export function withChances(
  { columns, rows }: Sheet,
  id: string,
  chances: readonly { year: number; chance: number }[],
): Sheet {
  const chanceIn = (year: unknown) => chances.find((one) => one.year === year)?.chance ?? null;
  return {
    columns: [...columns, 'chance'],
    rows: [...rows].map((row) => [...row, row[1] === id ? chanceIn(row[0]) : null]),
  };
}

export function sharesSheet(rows: readonly ShareRow[]): Sheet {
  return sheetOf(['year', 'sex', 'age', 'position', 'point', 'p10', 'p50', 'p90'], rows);
}

export function fitSheet(rows: readonly FitRow[]): Sheet {
  return sheetOf(['fraction', 'group', 'parameter', 'value'], rows);
}

export function tableSheet(table: Table): Sheet {
  const region = table.regions[0] === '' ? [] : (['region'] as const);
  return sheetOf([...region, 'year', 'sex', 'age', 'position', 'count'], {
    [Symbol.iterator]: () => tidyRows(table),
  });
}
