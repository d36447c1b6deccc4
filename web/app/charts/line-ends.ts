import { type Markish, type RenderFunction, text } from '@observablehq/plot';
import { type EndLabel, inTwoLines, LINE_HEIGHT, roomFor, shortened, spreadLabels } from './end-labels.ts';
import { INK, MARGINS } from './style.ts';

const KEY_WIDTH = 13;

const apart =
  (lines: number[]): RenderFunction =>
  (index, scales, values, dimensions, context, next) => {
    const wanted = Array.from(index, (at) => ({ at, lines: lines[at] ?? 1, y: Number(values.y?.[at]) }));
    const y: number[] = [];
    for (const label of spreadLabels(
      wanted,
      dimensions.marginTop,
      dimensions.height - dimensions.marginBottom,
    ))
      y[label.at] = label.y;
    return next?.(index, scales, Object.assign(Object.create(values), { y }), dimensions, context) ?? null;
  };

/**
 * A chart's options, with names where its lines end in place of a legend. A label's `y` is a value here.
 * Each has a key in its line's colour, since some of those are too light for text.
 */
export function withLineEnds<Options extends { marks: Markish[] }>(
  options: Options,
  all: readonly EndLabel[],
  width: number,
  height: number,
) {
  const most = Math.max(10, Math.floor(width / 24));
  const hasRoom = 2 * LINE_HEIGHT * all.length < height - MARGINS.marginBottom;
  const labels = all.map((label) => ({
    ...label,
    lines: hasRoom ? inTwoLines(label.text, most) : [shortened(label.text, most)],
  }));
  const render = apart(labels.map(({ lines }) => lines.length));
  const place = { y: 'y', frameAnchor: 'right', textAnchor: 'start', render } as const;
  return {
    ...options,
    marginRight: Math.max(MARGINS.marginRight, KEY_WIDTH + roomFor(labels.flatMap(({ lines }) => lines))),
    marks: [
      ...options.marks,
      text(labels, { ...place, text: () => '●', fill: 'color', dx: 5 }),
      text(labels, { ...place, text: ({ lines }) => lines.join('\n'), fill: INK, dx: 5 + KEY_WIDTH }),
    ],
  };
}

/** For layers that are stacked to a whole: each label in the middle of its layer's last value. */
export function stackedEnds(layers: readonly EndLabel[]): EndLabel[] {
  const whole = layers.reduce((sum, { y }) => sum + y, 0) || 1;
  let below = 0;
  return layers.map((layer) => {
    below += layer.y;
    return { ...layer, y: (below - layer.y / 2) / whole };
  });
}
