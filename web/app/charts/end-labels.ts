export interface EndLabel {
  text: string;
  /** Where its line ends, in pixels from the top. */
  y: number;
  color: string;
  strong?: boolean;
}

const LINE_HEIGHT = 15;

/** Moves labels apart until none overlaps, keeping their order and staying between the two heights. */
export function spreadLabels<Label extends { y: number }>(
  labels: readonly Label[],
  top: number,
  bottom: number,
): Label[] {
  const spread = labels.map((label) => ({ ...label })).sort((a, b) => a.y - b.y);
  let free = bottom;
  for (const label of spread.toReversed()) {
    label.y = Math.min(label.y, free);
    free = label.y - LINE_HEIGHT;
  }
  free = top;
  for (const label of spread) {
    label.y = Math.max(label.y, free);
    free = label.y + LINE_HEIGHT;
  }
  return spread;
}

/** About the width of the longest at 13 pixels, with a gap before it. */
export const roomFor = (texts: readonly string[]) =>
  12 + 6.6 * Math.max(0, ...texts.map(({ length }) => length));

export const shortened = (text: string, most: number) =>
  text.length > most ? `${text.slice(0, most - 1).trimEnd()}…` : text;
