import { rectY, ruleX } from '@observablehq/plot';
import type { Answer } from '../../../../wasm/types.ts';
import { sheetOf } from '../../../lib/export/csv.ts';
import { formatValue } from '../../../lib/results/format.ts';
import type { NamedSeries } from '../../../lib/results/series.ts';
import { axes } from '../../charts/axes.ts';
import { Plot } from '../../charts/plot.tsx';
import { FAN, MARGINS, SECOND } from '../../charts/style.ts';
import { Figure } from '../../components/figure.tsx';

export function Histogram({
  answer,
  series,
  year,
  threshold,
}: {
  answer: Answer;
  series: NamedSeries;
  year: number;
  threshold: number;
}) {
  const bins = [...answer.shares].map((share, index) => ({
    from: answer.edges[index] ?? 0,
    to: answer.edges[index + 1] ?? 0,
    share,
  }));
  if (bins.length === 0) return null;
  const marked = bins.some(({ from, to }) => from <= threshold && threshold <= to);
  const options = (width: number) => ({
    ...MARGINS,
    y: { nice: 4 },
    marks: [
      ...axes({
        width,
        yTicks: 4,
        yFormat: (value) => formatValue(value, 'share', 'tick'),
        xFormat: (value) => formatValue(value, series.format, 'tick'),
      }),
      rectY(bins, { x1: 'from', x2: 'to', y: 'share', fill: FAN, fillOpacity: 0.6, insetRight: 1 }),
      ruleX(marked ? [threshold] : [], { stroke: SECOND, strokeWidth: 1.75, strokeDasharray: '5 3' }),
    ],
  });
  return (
    <Figure
      id="histogram"
      kind="small"
      title={`All futures in ${year}`}
      subtitle={`The share of futures at each value${marked ? '; dashed: the threshold' : ''}`}
      sheet={() => sheetOf(['from', 'to', 'share'], bins)}
    >
      <Plot
        label={`Histogram of ${series.label} in ${year}`}
        height={220}
        options={options}
        inputs={[answer]}
      />
    </Figure>
  );
}
