import { dot, line } from '@observablehq/plot';
import type { FractionReport, Grid } from '../../../../wasm/types.ts';
import { ageLabel } from '../../../lib/data/table.ts';
import { sheetOf } from '../../../lib/export/csv.ts';
import type { ShownFit } from '../../../lib/results/fit.ts';
import { formatValue } from '../../../lib/results/format.ts';
import { axes } from '../../charts/axes.ts';
import { Plot } from '../../charts/plot.tsx';
import { FAN, INK, MARGINS_WITH_LABEL, SECOND } from '../../charts/style.ts';
import { Figure } from '../../components/figure.tsx';

/** Observed against fitted in the first and the last fitting year, and the last year of the forecast. */
export function ProfileFigure({
  report,
  fraction,
  sex,
}: {
  report: ShownFit;
  fraction: FractionReport;
  sex: number;
}) {
  const { years, ages } = report;
  const last = years.length - 1;
  // A random walk has no fitted value for its first year.
  const first = Math.max(
    0,
    Math.floor(fraction.fitted.values.findIndex((value) => !Number.isNaN(value)) / fraction.fitted.columns),
  );
  const horizon = fraction.forecast.rows - 1;
  const profile = (grid: Grid, row: number, kind: string, year: number, color: string) =>
    ages.flatMap((x, age) => {
      const value = grid.values[row * grid.columns + sex * ages.length + age] ?? Number.NaN;
      return Number.isNaN(value) ? [] : [{ kind, year, x, age: ageLabel(ages, age), value, color }];
    });
  const shown = [
    ...new Map([
      [first, SECOND],
      [last, INK],
    ]),
  ];
  const observed = shown.flatMap(([row, color]) =>
    profile(fraction.observed, row, 'observed', years[row] ?? 0, color),
  );
  const fitted = shown.flatMap(([row, color]) =>
    profile(fraction.fitted, row, 'fitted', years[row] ?? 0, color),
  );
  const end = (years[last] ?? 0) + horizon;
  const forecast = profile(fraction.forecast, horizon, 'forecast', end, FAN);
  const lasts = new Map([...observed, ...forecast].map((point) => [point.year, point]));
  const ends = [...lasts.values()].map(({ year, color, value }) => ({ text: `${year}`, color, y: value }));
  const title = report.sexless ? 'Everybody' : sex === 0 ? 'Men' : 'Women';
  const options = (width: number) => ({
    ...MARGINS_WITH_LABEL,
    y: { nice: 4, zero: true },
    marks: [
      ...axes({ width, yTicks: 4, yFormat: (value) => formatValue(value, 'share', 'tick'), xLabel: 'Age' }),
      line(fitted, { x: 'x', y: 'value', z: 'year', stroke: 'color', strokeWidth: 1.5 }),
      line(forecast, { x: 'x', y: 'value', stroke: FAN, strokeWidth: 2.25, strokeDasharray: '5 4' }),
      dot(observed, { x: 'x', y: 'value', fill: 'color', r: ages.length > 40 ? 1.5 : 2.75 }),
    ],
  });
  return (
    <Figure
      id={`profile.${sex}`}
      kind="small"
      title={title}
      subtitle={
        fitted.length > 0
          ? 'Dots are observed, lines are fitted, dashes are forecast'
          : 'Dots are observed, dashes are forecast'
      }
      sheet={() => sheetOf(['kind', 'year', 'age', 'value'], [...observed, ...fitted, ...forecast])}
    >
      <Plot
        label={`${title}: the fraction by age`}
        height={240}
        options={options}
        ends={ends}
        inputs={[fraction]}
      />
    </Figure>
  );
}
