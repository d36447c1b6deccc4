import { areaX, dot, line, ruleY } from '@observablehq/plot';
import { useEffect, useState } from 'preact/hooks';
import { sheetOf } from '../../../lib/export/csv.ts';
import { BOUNDS, type Quantile, summaryIn } from '../../../lib/results/summaries.ts';
import type { Scenario } from '../../../lib/scenario/schema.ts';
import { quantilesOf, widestFirst } from '../../charts/fan-chart.tsx';
import { Plot } from '../../charts/plot.tsx';
import { pyramidOptions, sideOf } from '../../charts/pyramid.ts';
import { BAND_OPACITY, FAN, INK, MUTED } from '../../charts/style.ts';
import { Slider } from '../../components/fields.tsx';
import { Figure } from '../../components/figure.tsx';
import { useSession } from '../../state/session.ts';
import type { AgeFan } from '../ages/age-profile.tsx';
import { useYear } from '../year-slider.tsx';

/** The year on show while playing. Only the year where it stops enters the link and the history. */
function usePlayer({ fit, to }: Scenario, resting: number) {
  const session = useSession();
  const [playing, setPlaying] = useState<number>();
  // With reduced motion, a few slow steps take the place of a film.
  const [step, delay] = matchMedia('(prefers-reduced-motion: reduce)').matches ? [10, 1500] : [1, 160];
  const stopAt = (year: number) => {
    setPlaying(undefined);
    session.show({ year });
  };
  useEffect(() => {
    if (playing === undefined) return;
    const timer = setTimeout(() => (playing + step < to ? setPlaying(playing + step) : stopAt(to)), delay);
    return () => clearTimeout(timer);
  }, [playing]);
  const toggle = () =>
    playing === undefined ? setPlaying(resting < to ? resting : fit.to) : stopAt(playing);
  return { year: playing ?? resting, isPlaying: playing !== undefined, toggle, stopAt };
}

export function AgePyramid({ fans, scenario }: { fans: readonly AgeFan[]; scenario: Scenario }) {
  const { levels } = useSession().view.value;
  const { year, isPlaying, toggle, stopAt } = usePlayer(scenario, useYear(scenario));
  const rows = fans.map((fan) => ({
    ...summaryIn(fan, year),
    sex: fan.sex,
    age: fan.age,
    edges: [fan.from, fan.to],
    jump_off: fan.forecast[0]?.p50 ?? 0,
  }));
  // Each group is drawn from its lower to its upper bound, which makes steps.
  const steps = rows.flatMap((row) => row.edges.map((y) => ({ ...row, y })));
  const across = (key: keyof (typeof rows)[number]) =>
    steps.map((step) => sideOf(step.sex) * Number(step[key]));
  const widest = fans.reduce(
    (most, fan) => Math.max(most, ...fan.forecast.map((summary) => summary['p97.5'])),
    1,
  );
  const sexless = fans[0]?.sex === 'both';
  const title = `Population by age${sexless ? '' : ' and sex'} in ${year}`;
  // The lines are named among the old, where they differ most, and the ranges among the young, where they are widest.
  const right = rows.filter((row) => sideOf(row.sex) > 0);
  const pointer = (text: string, color: string, key: 'jump_off' | Quantile, height: number) => {
    const row = right[Math.floor(height * right.length)];
    return { text, color, x: row?.[key] ?? 0, y: ((row?.edges[0] ?? 0) + (row?.edges[1] ?? 0)) / 2 };
  };
  const ends = [
    pointer(`${scenario.fit.to}`, INK, 'jump_off', 0.87),
    pointer('Median', FAN, 'p50', 0.77),
    ...widestFirst(levels).map((level, index) =>
      pointer(`${level}%`, FAN, BOUNDS[level][1], 0.02 + 0.06 * index),
    ),
  ];
  const options = (width: number) =>
    pyramidOptions(
      width,
      widest,
      [
        ...levels.map((level) =>
          areaX(steps, {
            y: 'y',
            z: 'sex',
            x1: across(BOUNDS[level][0]),
            x2: across(BOUNDS[level][1]),
            fill: FAN,
            fillOpacity: BAND_OPACITY,
          }),
        ),
        line(steps, { x: across('jump_off'), y: 'y', z: 'sex', stroke: INK, strokeWidth: 1 }),
        line(steps, { x: across('p50'), y: 'y', z: 'sex', stroke: FAN, strokeWidth: 2 }),
        ruleY(ends, {
          y: 'y',
          x1: 'x',
          x2: 2 * widest,
          clip: true,
          stroke: MUTED,
          strokeWidth: 0.75,
          strokeDasharray: '2 2',
        }),
        dot(ends, { x: 'x', y: 'y', r: 2.5, fill: 'color' }),
      ],
      { sexless },
    );
  const player = (
    <div class="player">
      <button type="button" onClick={toggle}>
        {isPlaying ? 'Pause' : 'Play'}
      </button>
      <Slider label="Year" value={year} min={scenario.fit.to} max={scenario.to} onChange={stopAt} />
    </div>
  );
  return (
    <Figure
      id="pyramid"
      title={title}
      subtitle="People in each age group, with the ranges of the forecast"
      control={player}
      sheet={() => sheetOf(['sex', 'age', 'year', 'jump_off', ...quantilesOf(levels)], rows)}
    >
      <Plot label={title} height={400} options={options} ends={ends} inputs={[fans, year, levels]} />
    </Figure>
  );
}
