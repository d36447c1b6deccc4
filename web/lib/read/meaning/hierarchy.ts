/** Labels that lie within others, whether a format declares it, an indent shows it, or the words say so. */
import type { Dimension } from '../cube.ts';
import { isOfWhich, markedDepth, outline } from '../labels/outline.ts';
import { has, isTotal, words } from '../labels/text.ts';
import type { Profiles } from './profiles.ts';

export interface Family {
  whole: number;
  parts: number[];
  /** The parts make up all of the whole. */
  complete: boolean;
}

/** What a file says is nested may be a little further from adding up than what is only guessed to be. */
const TOLERANCE = 0.005;
const MOST_MARITAL_LABELS = 30;

function parentsOf({ labels, parents, indents }: Dimension): number[] {
  const shown = outline(labels.map((label, at) => (indents?.[at] ?? 0) + markedDepth(label)));
  const plain = labels.length <= MOST_MARITAL_LABELS ? labels.map(words) : [];
  const ever = plain.findIndex((label) => has('everMarried', label));
  const wasMarried = (at: number) =>
    at !== ever &&
    !has('neverMarried', plain[at] ?? '') &&
    (['married', 'separated', 'divorced', 'widowed'] as const).some((state) => has(state, plain[at] ?? ''));
  return shown.map((above, at) => {
    const parent = (parents?.[at] ?? -1) >= 0 ? (parents?.[at] ?? -1) : above;
    return ever >= 0 && wasMarried(at) && (parent < 0 || !wasMarried(parent)) ? ever : parent;
  });
}

/** Those among the `open` labels that the counts bear out: spaces before a label may be an accident. */
export function familiesOf(dimension: Dimension, open: number[], profiles: Profiles): Family[] {
  const [parents, isOpen] = [parentsOf(dimension), new Set(open)];
  const children = new Map<number, number[]>();
  for (const label of open) {
    let parent = parents[label] ?? -1;
    for (let steps = 0; parent >= 0 && !isOpen.has(parent) && steps < 20; steps++)
      parent = parents[parent] ?? -1;
    if (!isOpen.has(parent) || parent === label) continue;
    if (!children.has(parent)) children.set(parent, []);
    children.get(parent)?.push(label);
  }
  return [...children].flatMap(([whole, parts]): Family[] => {
    if (profiles.total(whole) === 0 || profiles.isSum(whole, parts, TOLERANCE))
      return [{ whole, parts, complete: true }];
    const inside = parts.filter(
      (part) => dimension.parents?.[part] === whole || profiles.contains(whole, [part]),
    );
    return inside.length > 0 ? [{ whole, parts: inside, complete: false }] : [];
  });
}

/**
 * The labels to leave out so that nobody is counted twice: of each family either the whole, or all that lies within it.
 * @param isSplit whether to use the parts
 */
export function countedTwice(
  { labels }: Dimension,
  open: number[],
  families: Family[],
  isSplit: (family: Family) => boolean,
): { wholes: number[]; parts: number[] } {
  const byWhole = new Map(families.map((family) => [family.whole, family.parts]));
  const placed = new Set(families.flatMap(({ parts }) => parts));
  // “Of which” is part of something, even where the counts do not show of what.
  const strays = open.filter((label) => !placed.has(label) && isOfWhich(labels[label] ?? ''));
  const parts = new Set([
    ...(open.some((label) => !isOfWhich(labels[label] ?? '') && !isTotal(labels[label] ?? '')) ? strays : []),
    ...families.flatMap((family) => (isSplit(family) ? [] : family.parts)),
  ]);
  for (const part of parts) for (const inner of byWhole.get(part) ?? []) parts.add(inner);
  const wholes = families
    .filter((family) => !parts.has(family.whole) && isSplit(family))
    .map(({ whole }) => whole);
  return { wholes, parts: [...parts] };
}
