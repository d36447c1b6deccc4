import { areaY, line } from '@observablehq/plot';
import { sheetOf } from '../../../lib/export/csv.ts';
import type { AgeSeries } from '../../../lib/results/by-age.ts';
import { formatValue } from '../../../lib/results/format.ts';
import { BOUNDS, type Fan, summaryIn } from '../../../lib/results/summaries.ts';
import type { Level } from '../../../lib/scenario/schema.ts';
import { axes } from '../../charts/axes.ts';
import { quantilesOf } from '../../charts/fan-chart.tsx';
import { Plot } from '../../charts/plot.tsx';
import { BAND_OPACITY, FAN, INK, MARGINS_WITH_LABEL, MUTED } from '../../charts/style.ts';
import { Figure } from '../../components/figure.tsx';
import { peopleOf } from '../words.ts';

export type AgeFan = AgeSeries & Fan;

interface Props {
  fans: readonly AgeFan[];
  label: string;
  sex: AgeFan['sex'];
  year: number;
  levels: readonly Level[];
}

/** One position's share by age: the first observed year, the jump-off, and a forecast year with its bands. */
export function AgeProfile({ fans, label, sex, year, levels }: Props) {
  const rows = fans
    .filter((fan) => fan.sex === sex)
    .map((fan) => ({
      ...summaryIn(fan, year),
      age: fan.age,
      x: (fan.from + fan.to) / 2,
      first: fan.observed[0]?.value ?? 0,
      jump_off: fan.forecast[0]?.p50 ?? 0,
    }));
  const [firstYear, jumpOff] = [fans[0]?.observed[0]?.year, fans[0]?.forecast[0]?.year];
  const title = `${label}, ${peopleOf(sex)}`;
  // One scale for both sexes and all years, so that the eye can follow the change.
  const top = fans.reduce(
    (most, { forecast, observed }) =>
      Math.max(most, observed[0]?.value ?? 0, ...forecast.map((summary) => summary['p97.5'])),
    0.001,
  );
  const options = (width: number) => ({
    ...MARGINS_WITH_LABEL,
    y: { domain: [0, Math.min(1, top)], nice: 4 },
    marks: [
      ...axes({ width, yTicks: 4, yFormat: (value) => formatValue(value, 'share', 'tick'), xLabel: 'Age' }),
      ...levels.map((level) =>
        areaY(rows, {
          x: 'x',
          y1: BOUNDS[level][0],
          y2: BOUNDS[level][1],
          fill: FAN,
          fillOpacity: BAND_OPACITY,
        }),
      ),
      line(rows, { x: 'x', y: 'first', stroke: MUTED, strokeDasharray: '4 3' }),
      line(rows, { x: 'x', y: 'p50', stroke: FAN, strokeWidth: 2.25 }),
      line(rows, { x: 'x', y: 'jump_off', stroke: INK, strokeWidth: 1.75 }),
    ],
  });
  const oldest = rows.at(-1);
  const ends = [
    { text: `${firstYear}`, color: MUTED, y: oldest?.first ?? 0 },
    { text: `${jumpOff}`, color: INK, y: oldest?.jump_off ?? 0 },
    { text: `${year}`, color: FAN, y: oldest?.p50 ?? 0 },
  ].filter(({ text }, index) => index === 1 || text !== `${jumpOff}`);
  return (
    <Figure
      id={`profile.${sex}`}
      kind="small"
      title={title}
      subtitle={`Share of each age group${levels.length > 0 ? `, with ranges of ${levels.map((level) => `${level}%`).join(', ')}` : ''}`}
      sheet={() => sheetOf(['age', 'year', 'jump_off', ...quantilesOf(levels)], rows)}
    >
      <Plot
        label={`${title}: share by age in ${year}`}
        height={250}
        options={options}
        ends={ends}
        inputs={[fans, year, levels]}
      />
    </Figure>
  );
}
