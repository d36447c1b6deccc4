import { rectX, ruleX } from '@observablehq/plot';
import { sheetOf } from '../../../lib/export/csv.ts';
import { formatValue } from '../../../lib/results/format.ts';
import { summaryIn } from '../../../lib/results/summaries.ts';
import type { Position } from '../../../lib/scenario/schema.ts';
import { Plot } from '../../charts/plot.tsx';
import { pyramidOptions, sideOf } from '../../charts/pyramid.ts';
import { category, PAPER } from '../../charts/style.ts';
import { Figure } from '../../components/figure.tsx';
import type { AgeFan } from './age-profile.tsx';

/** The tallest stack in any year. */
function widestOf(fans: readonly AgeFan[]): number {
  const totals = new Map<string, number>();
  for (const { sex, age, forecast } of fans)
    for (const { year, mean } of forecast)
      totals.set(`${sex} ${age} ${year}`, (totals.get(`${sex} ${age} ${year}`) ?? 0) + mean);
  return Math.max(1, ...totals.values());
}

export function PositionPyramid({
  fans,
  positions,
  year,
}: {
  fans: readonly AgeFan[];
  positions: readonly Position[];
  year: number;
}) {
  const legend = positions.map(({ id, label }, index) => ({ id, label, color: category(index) }));
  const bars = fans.map((fan) => ({
    ...fan,
    ...legend.find(({ id }) => id === fan.position),
    mean: summaryIn(fan, year).mean,
  }));
  const title = `People by age and position in ${year}`;
  const options = (width: number) =>
    pyramidOptions(
      width,
      widestOf(fans),
      [
        rectX(bars, {
          x: (bar) => sideOf(bar.sex) * bar.mean,
          y1: 'from',
          y2: 'to',
          fill: 'color',
          insetTop: 0.75,
          title: (bar) => `${bar.label}, ${bar.age}: ${formatValue(bar.mean, 'count')}`,
        }),
        ruleX([0], { stroke: PAPER, strokeWidth: 2 }),
      ],
      { sexless: fans[0]?.sex === 'both' },
    );
  return (
    <Figure
      id="pyramid"
      title={title}
      subtitle="The mean of the forecast"
      legend={legend}
      sheet={() => sheetOf(['sex', 'age', 'position', 'mean'], bars)}
    >
      <Plot label={title} height={400} options={options} inputs={[fans, year]} />
    </Figure>
  );
}
