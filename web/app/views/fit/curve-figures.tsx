import { areaY, line, ruleY } from '@observablehq/plot';
import type { Curve } from '../../../../wasm/types.ts';
import { sheetOf } from '../../../lib/export/csv.ts';
import { formatNumber } from '../../../lib/results/format.ts';
import { axes } from '../../charts/axes.ts';
import { Plot } from '../../charts/plot.tsx';
import { FAN, MARGINS_WITH_LABEL, MUTED, SECOND, SEX_COLORS } from '../../charts/style.ts';
import { Figure } from '../../components/figure.tsx';
import { GROUP_NAMES } from './explanations.ts';

const CURVES: Record<string, [title: string, subtitle: string, axis: 'Age' | 'Year']> = {
  level: ['a(x)', 'The average logit at each age', 'Age'],
  pattern: ['b(x)', 'How strongly each age follows the trend', 'Age'],
  index: ['k(t)', 'The trend, and its forecast with an 80% range', 'Year'],
  standard: ['Standard ξˢ(x)', 'The average logit at each age', 'Age'],
  drift: ['Drift', 'The expected yearly change of the logit', 'Age'],
  period_trend: ['Recent trend', 'The yearly change of the logit', 'Age'],
  cohort_retention: ['Retention', 'The part of its lead that a cohort keeps a year', 'Age'],
  drift_sd: ['Error in the trend', 'Its size a year, on the logit scale', 'Age'],
  innovation_sd: ['Innovations', 'Standard deviation of the yearly surprise', 'Age'],
  first_stage_a: ['First stage: level', 'Each year’s intercept on the standard', 'Year'],
  first_stage_b: ['First stage: slope', 'Each year’s slope on the standard', 'Year'],
};

const COLORS: Record<string, string> = { ...SEX_COLORS, ratio: SECOND };
const colorOf = (group: string) => COLORS[group] ?? FAN;

function pointsOf(curves: readonly Curve[], name: string) {
  return curves
    .filter((curve) => curve.name === name)
    .flatMap(({ group, x, y }) =>
      x.map((at, index) => ({
        curve: name,
        group,
        x: at,
        value: y[index] ?? Number.NaN,
        color: colorOf(group),
      })),
    );
}

function CurveFigure({ curves, name }: { curves: readonly Curve[]; name: string }) {
  const [title, subtitle, axis] = CURVES[name] ?? [name, '', 'Age'];
  const [points = [], forecast = [], low = [], high = []] = ['', '_forecast', '_p10', '_p90'].map((suffix) =>
    pointsOf(curves, name + suffix),
  );
  const straddlesZero = points.some(({ value }) => value < 0) && points.some(({ value }) => value > 0);
  const channels = { x: 'x', y: 'value', z: 'group', stroke: 'color', strokeWidth: 1.75 };
  const options = (width: number) => ({
    ...MARGINS_WITH_LABEL,
    y: { nice: 4 },
    marks: [
      ...axes({ width, yTicks: 4, yFormat: formatNumber, xLabel: axis }),
      ruleY(straddlesZero ? [0] : [], { stroke: MUTED }),
      areaY(low, {
        x: 'x',
        y1: 'value',
        y2: high.map(({ value }) => value),
        z: 'group',
        fill: 'color',
        fillOpacity: 0.17,
      }),
      line(forecast, { ...channels, strokeDasharray: '4 3' }),
      line(points, channels),
    ],
  });
  const lasts = new Map([...points, ...forecast].map((point) => [point.group, point]));
  const ends = [...lasts.values()].map(({ group, color, value }) => ({
    text: GROUP_NAMES[group] ?? group,
    color,
    y: value,
  }));
  return (
    <Figure
      id={name}
      kind="small"
      title={title}
      subtitle={subtitle}
      sheet={() => sheetOf(['curve', 'group', 'x', 'value'], [...points, ...forecast, ...low, ...high])}
    >
      <Plot label={`${title}: ${subtitle}`} height={190} options={options} ends={ends} inputs={[curves]} />
    </Figure>
  );
}

export function CurveFigures({ curves }: { curves: readonly Curve[] }) {
  const names = [...new Set(curves.filter(({ x }) => x.length > 1).map(({ name }) => name))].filter(
    (name) => !/_(forecast|p10|p90)$/.test(name),
  );
  return (
    <div class={names.length === 3 ? 'small-multiples' : 'pair'}>
      {names.map((name) => (
        <CurveFigure key={name} curves={curves} name={name} />
      ))}
    </div>
  );
}
