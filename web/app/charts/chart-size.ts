import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/**
 * Follows a container's width. A chart is laid out for `width / zoom` at the usual type size and then
 * scaled, so that its margins grow with larger type. A `minor` chart follows in a task of its own, which
 * keeps the page responsive while many are drawn.
 */
export function useChartSize({ minor = false } = {}) {
  const container = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, zoom: 1 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const width = Math.floor(entry?.contentRect.width ?? 0);
      const zoom = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
      const update = () =>
        setSize((old) => (old.width === width && old.zoom === zoom ? old : { width, zoom }));
      if (minor) setTimeout(update);
      else update();
    });
    if (container.current) observer.observe(container.current);
    return () => observer.disconnect();
  }, [minor]);
  return { container, ...size };
}
