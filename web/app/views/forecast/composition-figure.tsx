import { areaY, ruleX } from '@observablehq/plot';
import type { SeriesResult } from '../../../lib/results/forecast.ts';
import { formatPercent } from '../../../lib/results/format.ts';
import { axes } from '../../charts/axes.ts';
import { stackedEnds } from '../../charts/line-ends.ts';
import { Plot } from '../../charts/plot.tsx';
import { category, INK, MARGINS, PAPER } from '../../charts/style.ts';
import { Figure } from '../../components/figure.tsx';

/** The parts of a whole over time: observed up to the jump-off, and the mean forecast from there. */
export function CompositionFigure({ title, parts }: { title: string; parts: readonly SeriesResult[] }) {
  const jumpOff = parts[0]?.forecast[0]?.year ?? 0;
  const layers = parts.map(({ label, observed, forecast }, index) =>
    [
      ...observed.filter(({ year }) => year < jumpOff),
      ...forecast.map(({ year, mean }) => ({ year, value: mean })),
    ].map((point) => ({ ...point, label, color: category(index) })),
  );
  const options = (width: number) => ({
    ...MARGINS,
    marks: [
      ...axes({ width, yTicks: 4, yFormat: (value) => formatPercent(value, 0) }),
      areaY(layers.flat(), {
        x: 'year',
        y: 'value',
        z: 'label',
        fill: 'color',
        stroke: PAPER,
        offset: 'normalize',
        title: 'label',
      }),
      ruleX([jumpOff], { stroke: INK, strokeDasharray: '3 3' }),
    ],
  });
  const ends = stackedEnds(
    parts.map(({ label, forecast }, index) => ({
      text: label,
      color: category(index),
      y: forecast.at(-1)?.mean ?? 0,
    })),
  );
  const sheet = () => ({
    columns: ['year', ...parts.map(({ id }) => id)],
    rows: (layers[0] ?? []).map(({ year }, row) => [
      year,
      ...layers.map((layer) => layer[row]?.value ?? null),
    ]),
  });
  return (
    <Figure
      id="composition"
      title={title}
      subtitle={`Observed up to ${jumpOff}, then the mean of the forecast`}
      sheet={sheet}
    >
      <Plot label={title} height={260} options={options} ends={ends} inputs={[...parts]} />
    </Figure>
  );
}
