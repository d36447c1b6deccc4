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
  const layers = positions.map(({ id, label }, index) => ({ id, label, color: category(index) }));
  const bars = fans.map((fan) => ({
    ...fan,
    ...layers.find(({ id }) => id === fan.position),
    mean: summaryIn(fan, year).mean,
  }));
  // Each position is named beside the age at which it holds most people. One without any is not named.
  const ends = layers.flatMap(({ id, label, color }) => {
    const [widest] = bars.filter((bar) => bar.position === id).sort((a, b) => b.mean - a.mean);
    return widest && widest.mean > 0 ? [{ text: label, color, y: (widest.from + widest.to) / 2 }] : [];
  });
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
      sheet={() => sheetOf(['sex', 'age', 'position', 'mean'], bars)}
    >
      <Plot label={title} height={400} options={options} ends={ends} inputs={[fans, year]} />
    </Figure>
  );
}
