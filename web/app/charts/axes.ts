import { axisX, axisY, gridY, type Markish } from '@observablehq/plot';
import { MUTED } from './style.ts';

interface Axes {
  width: number;
  yFormat?(value: number): string;
  yTicks?: number;
  xFormat?(value: number): string;
  xTicks?: number[];
  xLabel?: string;
}

/** Faint horizontal rules and no frame. Ticks on x fall on whole numbers, unless it has a format. */
export function axes({ width, yFormat, yTicks = 5, xFormat, xTicks, xLabel }: Axes): Markish[] {
  const text = { color: MUTED, tickSize: 0, tickPadding: 7 };
  return [
    gridY({ ticks: yTicks, stroke: 'var(--rule)', strokeOpacity: 1 }),
    axisY({ ...text, ticks: yTicks, label: null, ...(yFormat && { tickFormat: yFormat }) }),
    axisX({
      ...text,
      tickPadding: 11,
      ticks: xTicks ?? Math.max(xLabel === 'Age' ? 5 : 3, Math.min(8, Math.floor(width / 90))),
      tickFormat: xFormat ?? ((value: number) => (Number.isInteger(value) ? String(value) : '')),
      label: xLabel ?? null,
      labelAnchor: 'center',
      labelArrow: false,
    }),
  ];
}
