import { dot, line, text } from '@observablehq/plot';
import { coverageSheet } from '../../../lib/backtest/sheet.ts';
import { formatPercent } from '../../../lib/results/format.ts';
import { axes } from '../../charts/axes.ts';
import { Plot } from '../../charts/plot.tsx';
import { category, MARGINS_WITH_LABEL, MUTED, PAPER } from '../../charts/style.ts';
import { Figure } from '../../components/figure.tsx';
import type { StandingsProps } from './league-table.tsx';
import { shortName, yearsAhead } from './words.ts';

const percent = (part: number) => formatPercent(part, 0);
const DIAGONAL = [0, 1].map((level) => [level, level]);

export function CoverageFigure({ result, test, horizon, standings }: StandingsProps) {
  const inUse = result.scenario.model.id;
  const curves = standings.map(({ model, score }) => ({
    model,
    points: score.coverage,
    color: category(test.plan.models.indexOf(model)),
  }));
  const channels = { x: 'promised', y: 'achieved' };
  const corner = { fill: MUTED, stroke: PAPER, fontStyle: 'italic' };
  const options = (width: number) => ({
    ...MARGINS_WITH_LABEL,
    x: { domain: [0, 1] },
    y: { domain: [0, 1] },
    marks: [
      ...axes({ width, xFormat: percent, yFormat: percent, xLabel: 'Promised: the level of the range' }),
      line(DIAGONAL, { stroke: MUTED, strokeDasharray: '4 3' }),
      text(['Ranges too wide'], { ...corner, frameAnchor: 'top-left', dx: 8, dy: 8 }),
      text(['Ranges too narrow'], { ...corner, frameAnchor: 'bottom-right', dx: -4, dy: -8 }),
      ...curves
        .toReversed()
        .flatMap(({ model, points, color }) => [
          line(points, { ...channels, stroke: color, strokeWidth: model === inUse ? 3 : 1.5 }),
          dot(points, { ...channels, fill: color, r: model === inUse ? 3.5 : 2 }),
        ]),
    ],
  });
  const title = `Did the ranges keep their promise, ${yearsAhead(horizon)}?`;
  return (
    <div class="backtest-coverage">
      <Figure
        id="coverage"
        title={title}
        credit={`Data: ${result.dataset.credit}`}
        subtitle="The part of the outcomes that fell inside each range"
        sheet={() => coverageSheet(test)}
      >
        <Plot
          label={`Promised against achieved coverage of each model, ${yearsAhead(horizon)}`}
          height={360}
          options={options}
          ends={[
            ...curves.map(({ model, color, points }) => ({
              text: shortName(model),
              color,
              y: points.at(-1)?.achieved ?? 0,
            })),
            { text: 'As promised', color: MUTED, y: 1 },
          ]}
          inputs={[test, horizon, inUse]}
        />
      </Figure>
    </div>
  );
}
