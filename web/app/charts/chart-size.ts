import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/**
 * Follows a container's width. A chart is laid out for `width / zoom` at the usual type size and then
 * scaled, so that its margins grow with larger type.
 */
export function useChartSize() {
  const container = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, zoom: 1 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const width = Math.floor(entry?.contentRect.width ?? 0);
      const zoom = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
      setSize((old) => (old.width === width && old.zoom === zoom ? old : { width, zoom }));
    });
    if (container.current) observer.observe(container.current);
    return () => observer.disconnect();
  }, []);
  return { container, ...size };
}
