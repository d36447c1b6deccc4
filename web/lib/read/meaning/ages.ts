import type { Dimension } from '../cube.ts';
import { type AgeGroup, formatAge, parseAge, readAges } from '../labels/ages.ts';
import { AGE_CODES } from '../vocabulary/codes.ts';
import { cure, list, quote, quoteAll } from '../wording.ts';
import { type Context, isLeaf, keepOneTotal, labelsWhere, type Meaning, SET_ASIDE } from './context.ts';
import { allSpellings } from './variables.ts';

/** What each label says, before overlapping groups are sorted out. */
export function labelledAges(context: Context, dimension: Dimension): Meaning[] {
  const asked = context.corrections(dimension, (meaning) => parseAge(meaning)?.foreign === false);
  const coded = dimension.labels.filter((label) => AGE_CODES.has(label)).length > dimension.labels.length / 2;
  const { meanings, inferred } = readAges(allSpellings(dimension), coded);
  const guesses = inferred
    .filter((label) => !asked[label])
    .map((label) => `${quote(dimension.labels[label] ?? '')} as ${meanings[label]}`);
  if (guesses.length > 0)
    context.notices.push(`Going by the other ages, the reader took ${list(guesses, 4)}${cure('--label')}.`);
  return asked.map((meaning, label) => {
    if (meaning === undefined || SET_ASIDE.includes(meaning)) return meaning ?? meanings[label];
    const group = parseAge(meaning);
    return group && formatAge(group);
  });
}

/** The longest chain of groups without gap or overlap from the youngest age, and of those the finest. */
function tile(groups: AgeGroup[]): AgeGroup[] {
  const sorted = groups.toSorted((a, b) => a.lower - b.lower);
  const chains = new Map<number, AgeGroup[]>([[sorted[0]?.lower ?? 0, []]]);
  for (const group of sorted) {
    const before = chains.get(group.lower);
    if (before && before.length >= (chains.get(group.upper + 1)?.length ?? 0))
      chains.set(group.upper + 1, [...before, group]);
  }
  return chains.get(Math.max(...chains.keys())) ?? [];
}

/** In how many regions and years each label has a number. */
function coverage({ cube, kept }: Context, dimension: Dimension): number[] {
  const [region, year] = ['region', 'year'].map((role) =>
    cube.dimensions.find((other) => other.role === role),
  );
  const seen = dimension.labels.map(() => new Set<number>());
  cube.values.forEach((value, at) => {
    if (kept[at] && !Number.isNaN(value))
      seen[dimension.index[at] ?? 0]?.add(
        (region?.index[at] ?? 0) * (year?.labels.length ?? 1) + (year?.index[at] ?? 0),
      );
  });
  return seen.map(({ size }) => size);
}

/** Chooses the finest groups that cover all ages once. The groups that overlap them serve as a check. */
export function ageMeanings(context: Context, dimension: Dimension): Meaning[] {
  const meanings = labelledAges(context, dimension);
  const groupOf = new Map(
    meanings
      .filter(isLeaf)
      .flatMap((meaning) => [parseAge(meaning) ?? []].flat().map((group) => [meaning, group] as const)),
  );
  const groups = [...groupOf.values()];
  let chain = tile(groups);
  const oldest = groups.reduce((most, { upper }) => Math.max(most, upper), -1);
  if (chain.length < groups.length) {
    // Finer groups that many regions or years lack give way to coarser ones that all have.
    const covered = coverage(context, dimension);
    const most = covered.reduce((a, b, label) => (isLeaf(meanings[label]) ? Math.max(a, b) : a), 0);
    const common = tile(
      meanings.flatMap(
        (meaning, label) => ((covered[label] ?? 0) >= 0.75 * most && groupOf.get(meaning ?? '')) || [],
      ),
    );
    if (common[0]?.lower === chain[0]?.lower && common.at(-1)?.upper === oldest) chain = common;
  }
  const end = chain.at(-1)?.upper ?? -1;
  if (end < oldest) {
    const next = groups.reduce(
      (least, { lower }) => (lower > end ? Math.min(least, lower) : least),
      Infinity,
    );
    const fault =
      next === Infinity
        ? `overlap after age ${end}`
        : `lack ${formatAge({ lower: end + 1, upper: next - 1 })}`;
    if (!meanings.includes(undefined))
      context.problems.push(
        `The age groups under ${quote(dimension.name)} ${fault}. Every age must be in one group.`,
      );
    return meanings;
  }

  const chosen = new Set(chain.map(formatAge));
  const parts = labelsWhere(meanings, (meaning) => chosen.has(meaning ?? ''));
  const spare = labelsWhere(
    meanings,
    (meaning) => meaning === undefined || (isLeaf(meaning) && !chosen.has(meaning)),
  );
  keepOneTotal(meanings, () => context.profiles(dimension));
  if (spare.length === 0) return meanings;
  const profiles = context.profiles(dimension);
  const [overlapping, differing]: [string[], string[]] = [[], []];
  for (const label of spare.slice(0, 1000)) {
    const group = groupOf.get(meanings[label] ?? '');
    if (!group) {
      if (profiles.isSum(label, parts)) meanings[label] = meanings.includes('total') ? 'subtotal' : 'total';
      continue;
    }
    const inside = parts.filter(
      (part) =>
        (groupOf.get(meanings[part] ?? '')?.lower ?? -1) >= group.lower &&
        (groupOf.get(meanings[part] ?? '')?.upper ?? 0) <= group.upper,
    );
    const aligned =
      chain.some(({ lower }) => lower === group.lower) && chain.some(({ upper }) => upper === group.upper);
    overlapping.push(dimension.labels[label] ?? '');
    if (aligned && profiles.total(label) > 0 && !profiles.isSum(label, inside, 0.01))
      differing.push(dimension.labels[label] ?? '');
  }
  for (const label of spare) if (isLeaf(meanings[label])) meanings[label] = 'subtotal';
  if (overlapping.length > 0)
    context.notices.push(`Age groups that overlap others were not counted again: ${quoteAll(overlapping)}.`);
  if (differing.length > 0)
    context.notices.push(
      `The counts for ${quoteAll(differing)} differ from the sum of the finer age groups by more than 1%.`,
    );
  return meanings;
}
