export interface EndLabel {
  text: string;
  /** Where its line ends, in pixels from the top. */
  y: number;
  color: string;
  strong?: boolean;
}

export const LINE_HEIGHT = 15;

/** Moves labels apart until none overlaps, keeping their order and staying between the two heights. */
export function spreadLabels<Label extends { y: number; lines?: number }>(
  labels: readonly Label[],
  top: number,
  bottom: number,
): Label[] {
  const spread = labels.map((label) => ({ ...label })).sort((a, b) => a.y - b.y);
  const half = ({ lines = 1 }: Label) => (lines * LINE_HEIGHT) / 2;
  let free = bottom + LINE_HEIGHT / 2;
  for (const label of spread.toReversed()) {
    label.y = Math.min(label.y, free - half(label));
    free = label.y - half(label);
  }
  free = top - LINE_HEIGHT / 2;
  for (const label of spread) {
    label.y = Math.max(label.y, free + half(label));
    free = label.y + half(label);
  }
  return spread;
}

/** About the width of the longest at 13 pixels, with a gap before it. */
export const roomFor = (texts: readonly string[]) =>
  12 + 6.6 * Math.max(0, ...texts.map(({ length }) => length));

export const shortened = (text: string, most: number) =>
  text.length > most ? `${text.slice(0, most - 1).trimEnd()}…` : text;

/** One line of at most so many letters, or two, broken at a space. */
export function inTwoLines(text: string, most: number): string[] {
  const space = text.length > most ? text.lastIndexOf(' ', most) : -1;
  return space > 0 ? [text.slice(0, space), shortened(text.slice(space + 1), most)] : [shortened(text, most)];
}
