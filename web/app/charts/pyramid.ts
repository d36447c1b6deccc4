import { axisX, axisY, gridX, type Markish, type PlotOptions, text } from '@observablehq/plot';
import { formatValue } from '../../lib/results/format.ts';
import { MARGINS, MARGINS_WITH_LABEL, MUTED } from './style.ts';

/** Men to the left. */
export const sideOf = (sex: string) => (sex === 'male' ? -1 : 1);

/** The horizontal axis. */
interface Across {
  /** A table without sex has one side. */
  sexless?: boolean;
  label?: string;
  format?(value: number): string;
}

const asCount = (value: number) => formatValue(value, 'count', 'tick');

/** The frame of an age pyramid. `widest` fixes the scale, so that years can be compared. */
export function pyramidOptions(
  width: number,
  widest: number,
  marks: Markish[],
  { label, format = asCount, sexless = false }: Across = {},
): PlotOptions {
  const quiet = { color: MUTED, tickSize: 0, tickPadding: 7, label: null };
  const ticks = width < 500 ? 4 : 8;
  const corner = { fill: MUTED, fontWeight: 600, dy: 2 };
  return {
    ...(label ? MARGINS_WITH_LABEL : MARGINS),
    x: { domain: [sexless ? 0 : -widest, widest], nice: true },
    marks: [
      gridX({ ticks, stroke: 'var(--rule)', strokeOpacity: 1 }),
      axisX({
        ...quiet,
        tickPadding: 11,
        ticks,
        tickFormat: (value: number) => format(Math.abs(value)),
        label: label ?? null,
        labelAnchor: 'center',
        labelArrow: false,
      }),
      axisY({ ...quiet, ticks: 5, tickFormat: (age: number) => `Age ${age}` }),
      ...marks,
      text(sexless ? [] : ['Men'], { ...corner, frameAnchor: 'top-left', dx: 6 }),
      text(sexless ? [] : ['Women'], { ...corner, frameAnchor: 'top-right', dx: -6 }),
    ],
  };
}
