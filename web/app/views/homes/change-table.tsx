import type { ComponentChildren } from 'preact';
import { forecastSheet } from '../../../lib/export/sheets.ts';
import type { SeriesResult } from '../../../lib/results/forecast.ts';
import { formatSigned, formatValue } from '../../../lib/results/format.ts';
import { boundsOf, summaryIn } from '../../../lib/results/summaries.ts';
import type { Level } from '../../../lib/scenario/schema.ts';
import { DataTable } from '../../components/data-table.tsx';
import { Figure } from '../../components/figure.tsx';

export const MEDIANS_NOTE = 'Medians, so the rows need not add up exactly';

export const whole = (value: number) => formatValue(value, 'count', 'exact');
export const signed = (value: number) => formatSigned(Math.round(value), whole);

interface Props {
  id: string;
  title: string;
  /** Over the first column. */
  heading: string;
  fans: readonly SeriesResult[];
  nameOf(fan: SeriesResult): ComponentChildren;
  year: number;
  level: Level;
}

/** Now, then and the change, for the parts of a whole. */
export function ChangeTable({ id, title, heading, fans, nameOf, year, level }: Props) {
  const rows = fans.map((fan) => {
    const [now, later] = [fan.forecast[0]?.p50 ?? 0, summaryIn(fan, year)];
    return [
      nameOf(fan),
      whole(now),
      whole(later.p50),
      signed(later.p50 - now),
      boundsOf(later, level).map(whole).join(' to '),
    ];
  });
  const columns = [
    heading,
    `${fans[0]?.forecast[0]?.year}`,
    `${year}`,
    'Change',
    `${level}% range in ${year}`,
  ];
  return (
    <Figure id={id} kind="table" title={title} subtitle={MEDIANS_NOTE} sheet={() => forecastSheet(fans)}>
      <DataTable caption={title} columns={columns} rows={rows} />
    </Figure>
  );
}
