/**
 * The fan itself. Other charts use Observable Plot, but this one is on the first screen and is redrawn
 * while a slider moves: without Plot it arrives 100 kB sooner, and changes in place.
 */
import { nice, ticks } from 'd3-array';
import type { SeriesResult } from '../../lib/results/forecast.ts';
import { formatValue } from '../../lib/results/format.ts';
import { BOUNDS, lastOf, type Quantile } from '../../lib/results/summaries.ts';
import type { Level } from '../../lib/scenario/schema.ts';
import { BAND_OPACITY, FAN, INK, MARGINS, MUTED } from './style.ts';

interface Point {
  year: number;
  value: number;
}

export interface Line {
  points: readonly Point[];
  color: string;
  width?: number;
  dashed?: boolean;
}

interface Chart {
  fan: SeriesResult;
  /** The widest first. */
  levels: readonly Level[];
  overlay: readonly Line[];
  small: boolean;
}

const ROOM_FOR_END_LABEL = 92;
/** With fewer observed years, such as censuses, each gets a dot. */
const FEWEST_FOR_A_LINE = 8;

const along = ({ forecast }: SeriesResult, quantile: Quantile): Point[] =>
  forecast.map((row) => ({ year: row.year, value: row[quantile] }));

export function fanFrame({ fan, levels, overlay, small }: Chart, width: number, height: number) {
  const end = lastOf(fan).year;
  const shown = (points: readonly Point[]) => points.filter(({ year }) => year <= end);
  const years = [...new Set([...shown(fan.observed), ...fan.forecast].map(({ year }) => year))].sort(
    (a, b) => a - b,
  );
  const [start = end] = years;
  const bounds = levels.flatMap((level) => BOUNDS[level].flatMap((bound) => along(fan, bound)));
  const values = shown([
    ...fan.observed,
    ...along(fan, 'p50'),
    ...bounds,
    ...overlay.flatMap(({ points }) => points),
  ]).map(({ value }) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  // A series that stands still, but for rounding, gets some room above and below.
  const room = most - least > 1e-3 * Math.abs(most) ? 0 : Math.abs(most) / 20 || 1;
  const tickCount = small ? 4 : 5;
  const [bottom, top] = nice(least - room, most + room, tickCount);
  const labelsEnd = !small && width > 520;
  const [left, right] = [MARGINS.marginLeft, width - (labelsEnd ? ROOM_FOR_END_LABEL : MARGINS.marginRight)];
  const [ceiling, floor] = [MARGINS.marginTop, height - MARGINS.marginBottom];
  return {
    ...{ width, years, left, right, ceiling, floor, labelsEnd },
    x: (year: number) => left + ((right - left) * (year - start)) / Math.max(1, end - start),
    y: (value: number) => floor + ((ceiling - floor) * (value - bottom)) / (top - bottom),
    xTicks: ticks(start, end, Math.max(3, Math.min(8, Math.floor(width / 90)))).filter(Number.isInteger),
    yTicks: ticks(bottom, top, tickCount),
  };
}

export function FanDrawing({
  fan,
  levels,
  overlay,
  small,
  frame,
}: Chart & { frame: ReturnType<typeof fanFrame> }) {
  const { x, y, left, right, ceiling, floor, years } = frame;
  const last = lastOf(fan);
  const jumpOff = fan.forecast[0]?.year ?? last.year;
  const inside = (points: readonly Point[]) =>
    points.filter(({ year }) => year >= (years[0] ?? year) && year <= last.year);
  const path = (points: readonly Point[]) =>
    inside(points)
      .map(
        ({ year, value }, index) => `${index === 0 ? 'M' : 'L'}${x(year).toFixed(1)} ${y(value).toFixed(1)}`,
      )
      .join('');
  const before = fan.observed.filter(({ year }) => year <= jumpOff);
  const dots = inside(fan.observed).filter(
    ({ year }) => year >= jumpOff || before.length < FEWEST_FOR_A_LINE,
  );
  const width = small ? 1.75 : 2.25;
  const lines: Line[] = [
    ...overlay,
    { points: along(fan, 'p50'), color: FAN, width },
    { points: before, color: INK, width },
  ];
  return (
    <>
      <path
        d={frame.yTicks.map((value) => `M${left} ${Math.round(y(value)) + 0.5}H${right}`).join('')}
        stroke="var(--rule)"
      />
      <g fill={MUTED}>
        {frame.yTicks.map((value) => (
          <text key={value} x={left - 7} y={y(value)} dy="0.32em" text-anchor="end">
            {formatValue(value, fan.format, 'tick')}
          </text>
        ))}
        {frame.xTicks.map((year) => (
          <text key={year} x={x(year)} y={floor + 20} text-anchor="middle">
            {year}
          </text>
        ))}
        {!small && before.length > 0 && x(jumpOff) < right - 80 && (
          <text x={x(jumpOff) + 7} y={ceiling + 15}>
            Forecast
          </text>
        )}
      </g>
      <path
        d={`M${x(jumpOff)} ${ceiling}V${floor}`}
        stroke={MUTED}
        stroke-opacity="0.5"
        stroke-dasharray="2 3"
      />
      {levels.map((level) => (
        <path
          key={level}
          d={`${path([...along(fan, BOUNDS[level][0]), ...along(fan, BOUNDS[level][1]).reverse()])}Z`}
          fill={FAN}
          fill-opacity={BAND_OPACITY}
        />
      ))}
      <g fill="none" stroke-linejoin="round" stroke-linecap="round">
        {lines.map((line, index) => (
          <path
            key={index}
            d={path(line.points)}
            stroke={line.color}
            stroke-width={line.width ?? 1.4}
            stroke-dasharray={line.dashed ? '4 4' : undefined}
          />
        ))}
      </g>
      {dots.map(({ year, value }) => (
        <circle key={year} cx={x(year)} cy={y(value)} r={small ? 2 : 2.75} fill={INK} />
      ))}
      {frame.labelsEnd && (
        <text x={right + 8} y={y(last.p50)} dy="0.32em" fill={FAN} font-size="14" font-weight="600">
          {formatValue(last.p50, fan.format)}
        </text>
      )}
    </>
  );
}
