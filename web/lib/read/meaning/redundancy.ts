import { type Dimension, namesOf, spellings } from '../cube.ts';

/** For each label of `fine`, its label in `coarse`; undefined if it has more than one. */
export function parents(fine: Dimension, coarse: Dimension): Int32Array | undefined {
  const found = new Int32Array(fine.labels.length).fill(-1);
  for (let at = 0; at < fine.index.length; at++) {
    const label = fine.index[at] ?? 0;
    if (found[label] === -1) found[label] = coarse.index[at] ?? 0;
    else if (found[label] !== coarse.index[at]) return undefined;
  }
  return found;
}

export const isCoded = ({ labels }: Dimension) =>
  labels.filter((label) => /^[A-Z\d_+-]*$/.test(label)).length > labels.length / 2;

function areSynonyms(a: Dimension, b: Dimension): boolean {
  if (
    a.labels.length !== b.labels.length ||
    a.labels.length < 2 ||
    a.role === 'ignore' ||
    b.role === 'ignore'
  )
    return false;
  return (!a.role || !b.role || a.role === b.role) && parents(a, b) !== undefined;
}

/** Columns that say the same thing, as a code and its label do, become one. */
export function mergeSynonyms(dimensions: Dimension[]): Dimension[] {
  const merged: Dimension[] = [];
  for (const next of dimensions) {
    const at = merged.findIndex((other) => areSynonyms(other, next));
    const other = merged[at];
    if (!other) merged.push(next);
    else {
      const [shown, hidden] = isCoded(other) && !isCoded(next) ? [next, other] : [other, next];
      const same = parents(shown, hidden) ?? [];
      const aliases = shown.aliases.map((own, label) =>
        [...own, ...spellings(hidden, same[label] ?? 0)].filter(Boolean),
      );
      merged[at] = {
        ...shown,
        aliases,
        otherNames: [...shown.otherNames, ...namesOf(hidden)],
        role: other.role ?? next.role,
      };
    }
  }
  return merged;
}

/** Whether the dimensions tell the observations apart, but for a few that may be duplicates. */
function identify(dimensions: Dimension[], size: number): boolean {
  const duplicates = Math.max(2, 0.01 * size);
  const varying = dimensions.filter(({ labels }) => labels.length > 1);
  if (varying.reduce((product, { labels }) => product * labels.length, 1) < size - duplicates) return false;
  const seen = new Set<number>();
  for (let at = 0; at < size; at++) {
    let key = 0;
    for (const { index, labels } of varying) key = (key * labels.length + (index[at] ?? 0)) % 99_999_999_977;
    seen.add(key);
    if (at + 1 - seen.size > duplicates) return false;
  }
  return true;
}

/** Whether a column follows from the others, as a coarser level or a status flag does, and so is no breakdown. */
export function isImplied(dimension: Dimension, all: Dimension[]): boolean {
  const others = all.filter((other) => other !== dimension && other.role !== 'ignore');
  if (others.some((finer) => finer.labels.length > dimension.labels.length && parents(finer, dimension)))
    return true;
  return dimension.index.length > 8 && identify(others, dimension.index.length);
}
