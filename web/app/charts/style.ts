/** What all charts share. Colours are variables of the theme, in styles/theme.css. */
import { axisX, axisY, gridY, type Markish } from '@observablehq/plot';

export const INK = 'var(--ink)';
export const MUTED = 'var(--muted)';
export const PAPER = 'var(--paper)';
export const FAN = 'var(--fan)';
export const SECOND = 'var(--second)';
export const SEX_COLORS = { male: 'var(--men)', female: 'var(--women)' } as const;

/** Nine colours that people with colour blindness can tell apart; beyond nine they repeat. */
export const category = (index: number) => `var(--category-${(index % 9) + 1})`;

interface Axes {
  width: number;
  yFormat?(value: number): string;
  yTicks?: number;
  xFormat?(value: number): string;
  xLabel?: string;
}

/** Faint horizontal rules and no frame. Ticks on x fall on whole numbers, unless it has a format. */
export function axes({ width, yFormat, yTicks = 5, xFormat, xLabel }: Axes): Markish[] {
  const text = { color: MUTED, tickSize: 0, tickPadding: 7 };
  return [
    gridY({ ticks: yTicks, stroke: 'var(--rule)', strokeOpacity: 1 }),
    axisY({ ...text, ticks: yTicks, label: null, ...(yFormat && { tickFormat: yFormat }) }),
    axisX({
      ...text,
      ticks: Math.max(3, Math.min(8, Math.floor(width / 90))),
      tickFormat: xFormat ?? ((value: number) => (Number.isInteger(value) ? String(value) : '')),
      label: xLabel ?? null,
      labelAnchor: 'center',
      labelArrow: false,
    }),
  ];
}

export const MARGINS = { marginTop: 12, marginRight: 18, marginBottom: 26, marginLeft: 50 };
export const MARGINS_WITH_LABEL = { ...MARGINS, marginBottom: 42 };
