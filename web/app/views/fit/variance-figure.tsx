import { areaY } from '@observablehq/plot';
import { sheetOf } from '../../../lib/export/csv.ts';
import { varianceSplit } from '../../../lib/results/fit.ts';
import type { ForecastResult } from '../../../lib/results/forecast.ts';
import { formatPercent, inSentence } from '../../../lib/results/format.ts';
import type { NamedSeries } from '../../../lib/results/series.ts';
import { axes } from '../../charts/axes.ts';
import { stackedEnds } from '../../charts/line-ends.ts';
import { Plot } from '../../charts/plot.tsx';
import { category, MARGINS, PAPER } from '../../charts/style.ts';
import { Await } from '../../components/await.tsx';
import { Figure } from '../../components/figure.tsx';
import { useAnalysis } from '../../state/use-analysis.ts';

const SOURCES = [
  ['population', 'Population'],
  ['innovation', 'Shares: yearly surprises'],
  ['drift', 'Shares: error in the trend'],
  ['fit', 'Shares: error of fit'],
] as const;

export function VarianceFigure({ result, series }: { result: ForecastResult; series: NamedSeries }) {
  const analysis = useAnalysis(
    async (runtime, options) => ({
      title: `Where the uncertainty comes from: ${inSentence(series.label)}`,
      splits: (await varianceSplit(runtime, result, [series], options))[0] ?? [],
    }),
    [result, series],
  );
  return (
    <Await analysis={analysis}>
      {({ title, splits }) => {
        const sources = SOURCES.map(([key, label], index) => ({ key, label, color: category(index) })).filter(
          ({ key }) => splits.some((split) => split[key] > 0),
        );
        const last = splits.at(-1);
        if (!last || sources.length === 0)
          return <p>With these settings the forecast has no uncertainty to divide.</p>;
        const layers = sources.flatMap(({ key, color }) =>
          splits.map((split) => ({ year: split.year, part: split[key], color })),
        );
        const options = (width: number) => ({
          ...MARGINS,
          y: { domain: [0, 1] },
          marks: [
            ...axes({ width, yTicks: 4, yFormat: (value) => formatPercent(value, 0) }),
            areaY(layers, { x: 'year', y: 'part', z: 'color', fill: 'color', stroke: PAPER }),
          ],
        });
        return (
          <Figure
            id="variance"
            title={title}
            subtitle={`In ${last.year}, ${formatPercent(last.population, 0)} of the variance comes from the population and ${formatPercent(last.shares, 0)} from the shares`}
            sheet={() => sheetOf(['year', 'population', 'shares', 'innovation', 'drift', 'fit'], splits)}
          >
            <Plot
              label={title}
              height={230}
              options={options}
              ends={stackedEnds(
                sources.map(({ key, label, color }) => ({ text: label, color, y: last[key] })),
              )}
              inputs={[splits]}
            />
          </Figure>
        );
      }}
    </Await>
  );
}
