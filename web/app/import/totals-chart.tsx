import { axisX, axisY, dot, gridY, line } from '@observablehq/plot';
import { regionTable } from '../../lib/data/regions.ts';
import type { Table } from '../../lib/data/table.ts';
import type { StatedTotal } from '../../lib/read/counts/tabulate.ts';
import { Plot } from '../charts/plot.tsx';
import { FAN, MARGINS, MUTED, SECOND } from '../charts/style.ts';
import { Legend } from '../components/figure.tsx';

interface Props {
  table: Table;
  region: string;
  noun: string;
  stated: StatedTotal[];
  projection?: Table | undefined;
}

export const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

function totalsOf(table: Table | undefined, region: string) {
  if (!table?.regions.includes(region)) return [];
  const { years, counts } = regionTable(table, region);
  const size = counts.length / years.length;
  return years.map((year, at) => ({
    year,
    total: counts.subarray(at * size, (at + 1) * size).reduce((sum, count) => sum + count, 0),
  }));
}

/** The total of each year as it was read, against the total that the file states. The axis starts at zero, so that only a misread shows as a jump. */
export function TotalsChart({ table, region, noun, stated, projection }: Props) {
  const [read, projected] = [totalsOf(table, region), totalsOf(projection, region)];
  const years = [...new Set([...read, ...projected].map(({ year }) => year))];
  if (years.length < 2) return null;
  const place = { x: 'year', y: 'total' };
  const quiet = { color: MUTED, tickSize: 0, tickPadding: 7, label: null };
  const ahead = projected.some(({ year }) => year === read.at(-1)?.year)
    ? projected
    : [...read.slice(-1), ...projected];
  const options = () => ({
    ...MARGINS,
    x: { inset: 8 },
    y: { zero: true, nice: true },
    marks: [
      gridY({ ticks: 3, stroke: 'var(--rule)', strokeOpacity: 1 }),
      axisX({ ...quiet, ticks: years.length <= 6 ? years : 5, tickFormat: (year: number) => `${year}` }),
      axisY({ ...quiet, ticks: 3, tickFormat: compact.format }),
      line(ahead, { ...place, stroke: MUTED, strokeDasharray: '4 4' }),
      line(read, { ...place, stroke: FAN }),
      dot(read, { ...place, fill: FAN, r: 2.5 }),
      dot(stated, { ...place, stroke: SECOND, r: read.length > 25 ? 3.5 : 5.5 }),
    ],
  });
  return (
    <>
      <Plot
        label={`The total of ${noun} in each year, as read`}
        height={140}
        options={options}
        inputs={[table, region, projection]}
      />
      <Legend
        items={[
          { label: `All ${noun}, as read`, color: FAN },
          ...(stated.length > 0 ? [{ label: 'The file’s own total', color: SECOND }] : []),
          ...(projected.length > 0 ? [{ label: 'Projected', color: MUTED }] : []),
        ]}
      />
    </>
  );
}
