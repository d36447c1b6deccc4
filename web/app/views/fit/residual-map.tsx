import { axisX, axisY, rect } from '@observablehq/plot';
import type { FractionReport } from '../../../../wasm/types.ts';
import { ageLabel } from '../../../lib/data/table.ts';
import { sheetOf } from '../../../lib/export/csv.ts';
import type { ShownFit } from '../../../lib/results/fit.ts';
import { formatNumber } from '../../../lib/results/format.ts';
import { Plot } from '../../charts/plot.tsx';
import { FAN, MARGINS, MUTED, SECOND } from '../../charts/style.ts';
import { Figure } from '../../components/figure.tsx';
import { peopleOf } from '../words.ts';

/** Residuals by age and year. Stripes that climb to the right are cohorts, which the model has missed. */
export function ResidualMap({
  report,
  fraction,
  sex,
}: {
  report: ShownFit;
  fraction: FractionReport;
  sex: number;
}) {
  const { years, ages } = report;
  const { values, columns } = fraction.residuals;
  const cells = years.flatMap((year, row) =>
    ages.flatMap((from, age) => {
      const residual = values[row * columns + sex * ages.length + age] ?? Number.NaN;
      const to = ages[age + 1] ?? 2 * from - (ages[age - 1] ?? from - 1);
      return Number.isNaN(residual)
        ? []
        : [{ year, age: ageLabel(ages, age), from, to, since: years[row - 1] ?? year - 1, residual }];
    }),
  );
  if (cells.length === 0) return null;
  // Full colour from the largest tenth, so that a few tiny age groups do not wash out the rest.
  const sizes = values
    .filter((value) => !Number.isNaN(value))
    .map(Math.abs)
    .sort();
  const full = Number((sizes[Math.floor(0.9 * sizes.length)] ?? 0).toPrecision(1)) || 1;
  const title = `Residuals, ${peopleOf(report.sexless ? 'both' : sex)}`;
  const text = { color: MUTED, tickSize: 0, tickPadding: 7, label: null, ticks: 5 };
  const options = () => ({
    ...MARGINS,

    marks: [
      axisX({
        ...text,
        tickPadding: 11,
        tickFormat: (year: number) => (Number.isInteger(year) ? String(year) : ''),
      }),
      axisY({ ...text, tickFormat: (age: number) => `Age ${age}` }),
      rect(cells, {
        x1: (cell) => cell.since + 0.5,
        x2: (cell) => cell.year + 0.5,
        y1: 'from',
        y2: 'to',
        fill: (cell) => (cell.residual > 0 ? SECOND : FAN),
        fillOpacity: (cell) => Math.min(1, Math.abs(cell.residual) / full),
        shapeRendering: 'crispEdges',
        title: (cell) => `${cell.year}, age ${cell.age}: ${formatNumber(cell.residual)}`,
      }),
    ],
  });
  return (
    <Figure
      id={`residuals.${sex}`}
      kind="small"
      title={title}
      subtitle={`Full colour is ${full} or more on the logit scale`}
      legend={[
        { label: 'Above the fit', color: SECOND },
        { label: 'Below the fit', color: FAN },
      ]}
      sheet={() => sheetOf(['year', 'age', 'residual'], cells)}
    >
      <Plot label={`${title}, by age and year`} height={240} options={options} inputs={[fraction]} />
    </Figure>
  );
}
