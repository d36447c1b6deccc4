/** The public tables of a fit's diagnostics. Programs rely on these columns and their order. */
import type { FitReport, VarianceSplit } from '../../../wasm/types.ts';
import { ageLabel, SEXES } from '../data/table.ts';
import { type Sheet, sheetOf } from './csv.ts';

export function curvesSheet({ fractions }: FitReport): Sheet {
  const rows = fractions.flatMap(({ id, curves }) =>
    curves.flatMap(({ group, name, x, y }) => x.map((at, index) => [id, group, name, at, y[index] ?? null])),
  );
  return { columns: ['fraction', 'group', 'curve', 'x', 'value'], rows };
}

export function residualsSheet({ fractions, years, ages }: FitReport): Sheet {
  const rows = fractions.flatMap(({ id, observed, fitted, residuals }) =>
    [...residuals.values].flatMap((residual, index) => {
      if (Number.isNaN(residual)) return [];
      const cell = index % residuals.columns;
      const place = [
        years[Math.floor(index / residuals.columns)] ?? null,
        SEXES[Math.floor(cell / ages.length)] ?? null,
        ageLabel(ages, cell % ages.length),
      ];
      return [[id, ...place, observed.values[index] ?? null, fitted.values[index] ?? null, residual]];
    }),
  );
  return { columns: ['fraction', 'year', 'sex', 'age', 'observed', 'fitted', 'residual'], rows };
}

export function varianceSheet(series: readonly { id: string }[], splits: VarianceSplit[][]): Sheet {
  const rows = series.flatMap(({ id }, index) =>
    (splits[index] ?? []).map((split) => ({ series: id, ...split })),
  );
  return sheetOf(['year', 'series', 'population', 'shares', 'innovation', 'drift', 'fit'], rows);
}
