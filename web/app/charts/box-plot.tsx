import { rectY, ruleX, ruleY } from '@observablehq/plot';
import { sheetOf } from '../../lib/export/csv.ts';
import type { SeriesResult } from '../../lib/results/forecast.ts';
import { formatValue } from '../../lib/results/format.ts';
import { lastOf, milestones } from '../../lib/results/summaries.ts';
import { Figure } from '../components/figure.tsx';
import { axes } from './axes.ts';
import { Plot } from './plot.tsx';
import { FAN, MARGINS } from './style.ts';

export function BoxPlot({ fan }: { fan: SeriesResult }) {
  const years = milestones(fan, 6);
  const rows = fan.forecast.filter(({ year }) => years.includes(year));
  const half = 0.28 * (lastOf(fan).year - (years.at(-2) ?? lastOf(fan).year - 1));
  const sides = {
    x1: (row: { year: number }) => row.year - half,
    x2: (row: { year: number }) => row.year + half,
  };
  const options = (width: number) => ({
    ...MARGINS,
    x: { inset: 8 },
    y: { nice: 4 },
    marks: [
      ...axes({
        width,
        yTicks: 4,
        xTicks: years,
        yFormat: (value) => formatValue(value, fan.format, 'tick'),
      }),
      ruleX(rows, { x: 'year', y1: 'p2.5', y2: 'p25', stroke: FAN }),
      ruleX(rows, { x: 'year', y1: 'p75', y2: 'p97.5', stroke: FAN }),
      rectY(rows, { ...sides, y1: 'p25', y2: 'p75', fill: FAN, fillOpacity: 0.25, stroke: FAN }),
      ruleY(rows, { ...sides, y: 'p50', stroke: FAN, strokeWidth: 2.5 }),
    ],
  });
  return (
    <Figure
      id="boxes"
      kind="small"
      title="Box plots by year"
      subtitle="A box holds half of the futures, and its whiskers 95%"
      sheet={() => sheetOf(['year', 'p2.5', 'p25', 'p50', 'p75', 'p97.5'], rows)}
    >
      <Plot label={`Box plots of ${fan.label}`} height={220} options={options} inputs={[fan]} />
    </Figure>
  );
}
