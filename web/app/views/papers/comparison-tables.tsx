import { sheetOf } from '../../../lib/export/csv.ts';
import type { FitComparison, ForecastComparison, Spread } from '../../../lib/papers/compare.ts';
import { formatNumber, formatPercent, formatValue } from '../../../lib/results/format.ts';
import { DataTable } from '../../components/data-table.tsx';
import { Figure } from '../../components/figure.tsx';
import { GROUP_NAMES, parameterName } from '../fit/explanations.ts';

const thousands = (value: number) => formatValue(value / 1000, 'count', 'exact');
const spread = (of: Spread | null) =>
  of
    ? [`${thousands(of.mean)} (${thousands(of.low)}–${thousands(of.high)})`, formatPercent(of.cv)]
    : ['–', '–'];
const plain = (of: Spread | null) => [of?.mean ?? null, of?.cv ?? null, of?.low ?? null, of?.high ?? null];

export function ForecastTable({ caption, rows }: ForecastComparison) {
  const statistics = (who: string) => ['mean', 'cv', 'low', 'high'].map((name) => `${who}_${name}`);
  const sheet = () => ({
    columns: ['series', 'year', ...statistics('paper'), ...statistics('ours'), 'observed'],
    rows: rows.map((row) => [row.series, row.year, ...plain(row.paper), ...plain(row.ours), row.observed]),
  });
  const shown = rows.map((row) => [
    row.label,
    row.year,
    ...spread(row.paper),
    ...spread(row.ours),
    row.observed === null ? '–' : thousands(row.observed),
  ]);
  return (
    <Figure
      kind="table"
      title={caption}
      subtitle="In thousands: the mean and its interval, and the coefficient of variation"
      sheet={sheet}
    >
      <DataTable
        caption={caption}
        columns={['Series', 'Year', 'Paper', 'Paper’s CV', 'Here', 'CV here', 'What happened']}
        rows={shown}
        headings={2}
      />
    </Figure>
  );
}

export function FitTable({ caption, rows }: FitComparison) {
  const shown = rows.map((row) => [
    parameterName(row.parameter),
    GROUP_NAMES[row.group],
    row.fraction,
    formatNumber(row.paper),
    formatNumber(row.ours),
  ]);
  return (
    <Figure
      kind="table"
      title={caption}
      sheet={() => sheetOf(['fraction', 'group', 'parameter', 'paper', 'ours'], rows)}
    >
      <DataTable
        caption={caption}
        columns={['Parameter', 'Group', 'Fraction', 'Paper', 'Here']}
        rows={shown}
        headings={3}
      />
    </Figure>
  );
}
