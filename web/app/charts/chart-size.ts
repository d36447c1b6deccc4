import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/**
 * Follows a container's width. A chart is laid out for `width / zoom` at the usual type size and then
 * scaled, so that its margins grow with larger type. A `minor` chart follows in a task of its own, which
 * keeps the page responsive while many are drawn. `room` is the height that a projector's screen has left for it.
 */
export function useChartSize({ minor = false } = {}) {
  const container = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, zoom: 1, room: Infinity });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => {
      const box = container.current?.getBoundingClientRect();
      const width = Math.floor(box?.width ?? 0);
      const zoom = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
      const top = (box?.top ?? 0) + scrollY;
      const fitsScreen =
        document.documentElement.classList.contains('presenting') && top < 0.75 * innerHeight;
      const room = fitsScreen ? Math.floor(innerHeight - top - 36 * zoom) : Infinity;
      const update = () =>
        setSize((old) =>
          old.width === width && old.zoom === zoom && old.room === room ? old : { width, zoom, room },
        );
      if (minor) setTimeout(update);
      else update();
    });
    if (container.current) observer.observe(container.current);
    // What stands above a large chart may grow.
    if (!minor) observer.observe(document.body);
    return () => observer.disconnect();
  }, [minor]);
  return { container, ...size };
}
