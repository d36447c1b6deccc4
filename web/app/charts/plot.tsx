/** Observable Plot inside Preact: sized to its container, and drawn without blocking the page. */

import { type PlotOptions, plot } from '@observablehq/plot';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { useChartSize } from './chart-size.ts';
import type { EndLabel } from './end-labels.ts';
import { withLineEnds } from './line-ends.ts';

interface Props {
  /** What the chart shows, for those who cannot see it. */
  label: string;
  height: number;
  options(width: number): PlotOptions;
  /** Names for the ends of its lines. */
  ends?: readonly EndLabel[];
  /** The chart is drawn again when one of these changes. */
  inputs: readonly unknown[];
}

/** One chart a task, so that a page of charts leaves room for the user's input between them. */
const waiting = new Map<HTMLElement, () => void>();
const ticker = new MessageChannel();
ticker.port1.onmessage = () => {
  const [next] = waiting;
  if (!next) return;
  waiting.delete(next[0]);
  ticker.port2.postMessage(null);
  next[1]();
};

function schedule(container: HTMLElement, draw: () => void): void {
  if (waiting.size === 0) ticker.port2.postMessage(null);
  waiting.set(container, draw);
}

export function Plot({ label, height, options, ends, inputs }: Props) {
  const { container, width, zoom } = useChartSize();
  useLayoutEffect(() => {
    const target = container.current;
    if (!target || width === 0) return;
    target.ariaBusy = 'true';
    schedule(target, () => {
      const own = { marks: [], ...options(width / zoom) };
      const drawn = plot({
        width: width / zoom,
        height,
        ...(ends ? withLineEnds(own, ends, width / zoom, height) : own),
      });
      drawn.setAttribute('width', String(width));
      drawn.setAttribute('height', String(height * zoom));
      // Plot's inline style sheet would break the content security policy; figures.css has the same rules.
      drawn.querySelector('style')?.remove();
      for (const group of drawn.querySelectorAll('g[aria-label]')) group.removeAttribute('aria-label');
      drawn.setAttribute('role', 'img');
      drawn.setAttribute('aria-label', label);
      target.replaceChildren(drawn);
      target.ariaBusy = 'false';
    });
  }, [width, zoom, height, label, ...inputs]);
  useEffect(() => {
    const target = container.current;
    return () => void (target && waiting.delete(target));
  }, []);
  return <div ref={container} class="plot" style={{ minHeight: `${height}px` }} />;
}
