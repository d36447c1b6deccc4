import { areaY, type Plot as Drawn, dot, line, lineY, type Markish, ruleX, text } from '@observablehq/plot';
import { useState } from 'preact/hooks';
import type { Sheet } from '../../lib/export/csv.ts';
import type { SeriesResult } from '../../lib/results/forecast.ts';
import { formatRange, formatValue } from '../../lib/results/format.ts';
import { BOUNDS, boundsOf, lastOf } from '../../lib/results/summaries.ts';
import type { Level } from '../../lib/scenario/schema.ts';
import type { LegendItem } from '../components/figure.tsx';
import { Plot } from './plot.tsx';
import { axes, FAN, INK, MARGINS, MUTED, PAPER } from './style.ts';
import { YearCursor } from './year-cursor.tsx';

export const USUAL_LEVELS: readonly Level[] = [50, 80, 95];
const BAND_OPACITY = 0.17;

interface Props {
  fan: SeriesResult;
  levels?: readonly Level[];
  small?: boolean;
  /** Drawn over the bands. Give the same array for as long as they do not change. */
  overlay?: readonly Markish[] | undefined;
}

const widestFirst = (levels: readonly Level[]) => levels.toSorted((a, b) => b - a);

export function fanBands(fan: SeriesResult, levels: readonly Level[], fill = FAN): Markish[] {
  return widestFirst(levels).map((level) =>
    areaY(fan.forecast, {
      x: 'year',
      y1: BOUNDS[level][0],
      y2: BOUNDS[level][1],
      fill,
      fillOpacity: BAND_OPACITY,
    }),
  );
}

export function fanLegend(levels: readonly Level[] = USUAL_LEVELS): LegendItem[] {
  // Bands lie on top of each other, so an inner one is darker.
  const bands = widestFirst(levels).map((level, index) => ({
    label: `${level}%`,
    color: FAN,
    opacity: 1 - (1 - BAND_OPACITY) ** (index + 1),
  }));
  return [
    { label: 'Observed', color: INK, shape: 'line' },
    { label: 'Median forecast', color: FAN, shape: 'line' },
    ...bands.reverse().map((band) => ({ ...band, label: `${band.label} range` })),
  ];
}

export function fanSheet(fan: SeriesResult, levels: readonly Level[] = USUAL_LEVELS): Sheet {
  const statistics = [
    'mean',
    'cv',
    ...widestFirst(levels).map((level) => BOUNDS[level][0]),
    'p50',
    ...widestFirst(levels)
      .reverse()
      .map((level) => BOUNDS[level][1]),
  ] as const;
  const years = [...new Set([...fan.observed, ...fan.forecast].map(({ year }) => year))].sort(
    (a, b) => a - b,
  );
  const rows = years.map((year) => {
    const summary = fan.forecast.find((row) => row.year === year);
    return [
      year,
      fan.observed.find((row) => row.year === year)?.value ?? null,
      ...statistics.map((name) => summary?.[name] ?? null),
    ];
  });
  return { columns: ['year', 'observed', ...statistics], rows };
}

function readOut(fan: SeriesResult, levels: readonly Level[], year: number): [string, string][] {
  const observed = fan.observed.find((row) => row.year === year);
  const summary = fan.forecast.slice(1).find((row) => row.year === year);
  const lines: [string, string][] = observed
    ? [['Observed', formatValue(observed.value, fan.format, 'exact')]]
    : [];
  if (!summary) return lines;
  const ranges = widestFirst(levels)
    .reverse()
    .map((level): [string, string] => [
      `${level}%`,
      formatRange(boundsOf(summary, level), fan.format, ' – '),
    ]);
  return [...lines, ['Median', formatValue(summary.p50, fan.format)], ...ranges];
}

export function FanChart({ fan, levels = USUAL_LEVELS, small = false, overlay }: Props) {
  const [drawn, setDrawn] = useState<Drawn>();
  const last = lastOf(fan);
  const jumpOff = fan.forecast[0]?.year ?? last.year;
  const observed = fan.observed.filter(({ year }) => year <= last.year);
  const before = observed.filter(({ year }) => year <= jumpOff);
  const years = [...new Set([...observed, ...fan.forecast].map(({ year }) => year))].sort((a, b) => a - b);
  const tick = (value: number) => formatValue(value, fan.format, 'tick');
  const label = `${fan.label}: observed to ${jumpOff}, and forecast at ${formatValue(last.p50, fan.format)} in ${last.year}`;
  const options = (width: number) => {
    const labelsEnd = !small && width > 520;
    const roomBefore = ((jumpOff - (years[0] ?? jumpOff)) / (last.year - (years[0] ?? jumpOff))) * width;
    return {
      ...MARGINS,
      ...(labelsEnd && { marginRight: 92 }),
      y: { nice: small ? 3 : 5 },
      marks: [
        ...axes({ width, yFormat: tick, yTicks: small ? 3 : 5 }),
        ruleX([jumpOff], { stroke: MUTED, strokeOpacity: 0.5, strokeDasharray: '2 3' }),
        !small &&
          roomBefore < width - 150 &&
          text(['Forecast →'], {
            x: () => jumpOff,
            frameAnchor: 'top',
            textAnchor: 'start',
            dx: 7,
            dy: 5,
            fill: MUTED,
          }),
        ...fanBands(fan, levels),
        ...(overlay ?? []),
        lineY(fan.forecast, { x: 'year', y: 'p50', stroke: FAN, strokeWidth: small ? 1.75 : 2.25 }),
        line(before, { x: 'year', y: 'value', stroke: INK, strokeWidth: small ? 1.75 : 2.25 }),
        // What happened after the jump-off, and censuses, are dots.
        dot(
          observed.filter(({ year }) => year >= jumpOff || before.length < 8),
          { x: 'year', y: 'value', r: small ? 2 : 2.75, fill: INK },
        ),
        labelsEnd &&
          text([last], {
            x: 'year',
            y: 'p50',
            text: () => formatValue(last.p50, fan.format),
            textAnchor: 'start',
            dx: 8,
            fill: FAN,
            stroke: PAPER,
            fontWeight: 600,
            fontSize: 14,
          }),
      ].filter((mark) => mark !== false),
    };
  };
  return (
    <YearCursor label={fan.label} years={years} drawn={drawn} readOut={(year) => readOut(fan, levels, year)}>
      <Plot
        label={label}
        height={small ? 160 : Math.min(400, Math.max(280, innerWidth * 0.3))}
        options={options}
        inputs={[fan, levels.join(), overlay]}
        onDrawn={setDrawn}
      />
    </YearCursor>
  );
}
