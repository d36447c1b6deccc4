/** The public tables of a fit's diagnostics. Programs rely on these columns and their order. */
import type { FitReport, VarianceSplit } from '../../../wasm/types.ts';
import { ageLabel } from '../data/table.ts';
import { sexesOf } from '../results/by-age.ts';
import type { ShownFit } from '../results/fit.ts';
import { type Sheet, sheetOf } from './csv.ts';

export function curvesSheet({ fractions }: FitReport): Sheet {
  const rows = fractions.flatMap(({ id, curves }) =>
    curves.flatMap(({ group, name, x, y }) => x.map((at, index) => [id, group, name, at, y[index] ?? null])),
  );
  return { columns: ['fraction', 'group', 'curve', 'x', 'value'], rows };
}

export function residualsSheet({ fractions, years, ages, sexless }: ShownFit): Sheet {
  const rows = fractions.flatMap(({ id, observed, fitted, residuals }) =>
    [...residuals.values].flatMap((residual, index) => {
      const cell = index % residuals.columns;
      const sex = sexesOf(sexless)[Math.floor(cell / ages.length)];
      if (Number.isNaN(residual) || !sex) return [];
      const place = [
        years[Math.floor(index / residuals.columns)] ?? null,
        sex,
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
