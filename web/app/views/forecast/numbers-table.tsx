import { sheetOf } from '../../../lib/export/csv.ts';
import type { SeriesResult } from '../../../lib/results/forecast.ts';
import { formatPercent, formatValue } from '../../../lib/results/format.ts';
import { BOUNDS, boundErrorOf, boundsOf, milestones } from '../../../lib/results/summaries.ts';
import type { Level } from '../../../lib/scenario/schema.ts';

import { DataTable } from '../../components/data-table.tsx';
import { Figure } from '../../components/figure.tsx';

/** The table that the papers print: mean, CV and bounds for a few years. */
export function NumbersTable({ fans, level }: { fans: readonly SeriesResult[]; level: Level }) {
  const records = fans.flatMap((fan) => {
    const years = [fan.forecast[0]?.year, ...milestones(fan, 3)];
    return fan.forecast
      .filter(({ year }) => years.includes(year))
      .map((summary, index) => ({
        ...summary,
        fan,
        series: fan.id,
        isFirst: index === 0,
        bound_error: boundErrorOf(summary, level),
      }));
  });
  const rows = records.map((record) => {
    const { fan, year, mean, cv, sd, isFirst } = record;
    const exact = (value: number) => formatValue(value, fan.format, 'exact');
    const label = isFirst ? (
      <strong key="label">{fan.label}</strong>
    ) : (
      <span key="label" class="visually-hidden">
        {fan.label}
      </span>
    );
    if (isFirst && sd === 0) return [label, year, exact(mean), '', '', '', ''];
    return [
      label,
      year,
      exact(mean),
      formatPercent(cv),
      ...boundsOf(record, level).map(exact),
      `±${exact(record.bound_error)}`,
    ];
  });
  const title = 'Mean, coefficient of variation and bounds';
  return (
    <Figure
      id="numbers"
      kind="table"
      title={title}
      subtitle="These are means, which add up; the charts show medians. The Monte Carlo error is the standard error of the bounds: four times the paths would halve it"
      sheet={() => sheetOf(['series', 'year', 'mean', 'cv', ...BOUNDS[level], 'bound_error'], records)}
    >
      <DataTable
        caption={title}
        columns={['Series', 'Year', 'Mean', 'CV', `${level}% low`, `${level}% high`, 'Monte Carlo error']}
        rows={rows}
        headings={2}
      />
    </Figure>
  );
}
