import { type Dimension, namesOf } from '../cube.ts';
import { parseAge } from '../labels/ages.ts';
import { isOfWhich } from '../labels/outline.ts';
import { POSITION_IDS } from '../labels/position-ids.ts';
import { headOf, positionOf, schemeOf } from '../labels/positions.ts';
import { isRatio } from '../labels/text.ts';
import { LIMITS } from '../limits.ts';
import { cure, list, quote, quoteAll } from '../wording.ts';
import { type Context, isLeaf, keepOneTotal, labelsWhere, type Meaning } from './context.ts';
import { countedTwice, familiesOf } from './hierarchy.ts';
import { findSums, type Profiles } from './profiles.ts';
import { allSpellings } from './variables.ts';

/** Positions that contain others, the narrower first. */
const CONTAINS: [whole: string, parts: RegExp][] = [
  ['COH', /^COH[0+]$/],
  ['MAR', /^MAR[0+]$/],
  ['COUPLE', /^(COH|MAR)[0+]?$/],
  ['HEAD', /^HEAD./],
];

/** Where one of these equals a sum of other known positions, that is by chance. */
const NEVER_OF_OTHERS = ['INST', 'SIN0', 'married', 'never_married', 'widowed', 'divorced'];

const countsHouseholds = ({ holds }: Context) => holds === 'households' || holds === 'rates';
const isKnown = (meaning: Meaning) =>
  POSITION_IDS.includes(meaning ?? '') || /^HEAD(\d+\+|_.+)$/.test(meaning ?? '');

/** What each label says. An unknown position keeps its own name. */
export function labelledPositions(context: Context, dimension: Dimension): Meaning[] {
  const labels = allSpellings(dimension);
  const scheme = schemeOf(namesOf(dimension), labels.slice(0, 300));
  const asked = context.corrections(
    dimension,
    (meaning) =>
      !['male', 'female', 'add'].includes(meaning) &&
      !/^\d{4}$/.test(meaning) &&
      parseAge(meaning)?.foreign !== false,
  );
  const hasCounts = dimension.labels.some((label) => !isRatio(label));
  return labels.map((texts, label) => {
    const [text = ''] = texts;
    const own = asked[label];
    if (own) return POSITION_IDS.find((id) => id.toLowerCase() === own.toLowerCase()) ?? own;
    if (countsHouseholds(context)) return hasCounts && isRatio(text) ? 'ignore' : headOf(texts);
    return hasCounts && isRatio(text)
      ? 'ignore'
      : (positionOf(texts, scheme) ?? (isLeaf(text) ? text : `${text} position`));
  });
}

/** Where a position is there both whole and split, keeps the split if it is complete and else the whole. */
function settleNesting(
  context: Context,
  dimension: Dimension,
  meanings: Meaning[],
  profiles: Profiles,
): void {
  const names = (labels: number[]) =>
    quoteAll(
      labels.map((label) => dimension.labels[label] ?? ''),
      3,
    );
  for (const [id, pattern] of CONTAINS) {
    const wholes = labelsWhere(meanings, (meaning) => meaning === id);
    const parts = labelsWhere(meanings, (meaning) => pattern.test(meaning ?? ''));
    const [whole] = wholes.toSorted((a, b) => profiles.total(b) - profiles.total(a));
    if (whole === undefined || parts.length === 0) continue;
    const gap =
      1 -
      parts.reduce((sum, label) => sum + profiles.total(label), 0) /
        wholes.reduce((sum, label) => sum + profiles.total(label), 0);
    if (Math.abs(gap) < 0.01) for (const label of wholes) meanings[label] = 'subtotal';
    else if (profiles.contains(whole, parts)) {
      for (const label of parts) meanings[label] = 'subtotal';
      context.notices.push(
        `${names([whole])} is only partly split, so it was kept whole and ${names(parts)} left out.`,
      );
    } else
      context.problems.push(
        `${names([whole])} was read as ${id}, which includes ${names(parts)}, but the counts say otherwise. Say what it means${cure('--label')}.`,
      );
  }
}

/** The parts of a position are used where they are all there, unless that would trade a known position for unknown ones. */
function settleHierarchy(
  context: Context,
  dimension: Dimension,
  meanings: Meaning[],
  profiles: Profiles,
): Set<number> {
  const asked = context.corrections(dimension, () => true);
  const open = labelsWhere(meanings, (meaning) => meaning !== 'ignore');
  const leaves = labelsWhere(meanings, isLeaf);
  const families = familiesOf(dimension, open, profiles).map((family) => {
    // “Of which” just under the total is a position of its own, if the total has room for it.
    const isSum = !isLeaf(meanings[family.whole]);
    const isExtra = (part: number) =>
      isOfWhich(dimension.labels[part] ?? '') && !profiles.contains(family.whole, leaves);
    return isSum && !family.complete
      ? { ...family, parts: family.parts.filter((part) => !isExtra(part)) }
      : family;
  });
  const wholes = new Set(families.map(({ whole }) => whole));
  const twice = countedTwice(dimension, open, families, ({ whole, parts, complete }) => {
    if (!isLeaf(meanings[whole])) return true;
    if (asked[whole]) return false;
    const isUnderstood = parts.every((part) => asked[part] || isKnown(meanings[part]) || wholes.has(part));
    return complete && (isUnderstood || !isKnown(meanings[whole]) || profiles.total(whole) === 0);
  });
  const parts = twice.parts.filter((label) => isLeaf(meanings[label]) && !asked[label]);
  for (const label of [...twice.wholes, ...parts]) if (isLeaf(meanings[label])) meanings[label] = 'subtotal';
  if (parts.length > 0)
    context.notices.push(
      `Positions that lie within others were not counted again: ${quoteAll(parts.map((label) => dimension.labels[label] ?? ''))}.`,
    );
  return new Set(parts);
}

export function positionMeanings(context: Context, dimension: Dimension): Meaning[] {
  if (dimension.labels.length > LIMITS.positions) {
    context.problems.push(
      `${quote(dimension.name)} has more than ${LIMITS.positions} labels, too many for positions. Give it another role${cure('--role')}.`,
    );
    return dimension.labels;
  }
  const meanings = labelledPositions(context, dimension);
  const nameOf = (label: number) => dimension.labels[label] ?? '';
  const shortName = (label: number) =>
    nameOf(label)
      .split(/ \/ |(?<=\p{L}{6})\/(?=\p{Lu})/u)
      .at(-1) ?? '';
  const everybody = countsHouseholds(context) ? 'HEAD' : 'ALL';
  if (meanings.length === 1 && !isLeaf(meanings[0])) return [everybody];
  const distinct = new Set(meanings);
  if (
    meanings.every((meaning, label) => meaning === nameOf(label) && isKnown(meaning)) &&
    !CONTAINS.some(([id]) => distinct.has(id)) &&
    distinct.size === meanings.length
  )
    return meanings;

  const profiles = context.profiles(dimension);
  const asked = context.corrections(dimension, () => true);
  const leaves = () => labelsWhere(meanings, isLeaf);
  const within = settleHierarchy(context, dimension, meanings, profiles);
  // “Private households” is a subtotal only where there are positions within them.
  if (leaves().every((label) => meanings[label] === 'INST'))
    for (const label of labelsWhere(
      meanings,
      (meaning, label) => meaning === 'subtotal' && !asked[label] && !within.has(label),
    ))
      meanings[label] = nameOf(label);
  for (const id of new Set(meanings.filter(isKnown))) {
    const same = labelsWhere(meanings, (meaning) => meaning === id);
    for (const label of findSums(profiles, same, same)) meanings[label] = 'subtotal';
    // A census lists a level that has one member twice, with equal counts.
    const [first = 0, second] = same.filter((label) => isLeaf(meanings[label]));
    if (second !== undefined && same.length === 2 && profiles.isSum(first, [second], 0))
      meanings[first] = 'subtotal';
  }
  settleNesting(context, dimension, meanings, profiles);
  const doubtful = leaves().filter(
    (label) => !asked[label] && (!isKnown(meanings[label]) || meanings[label] !== nameOf(label)),
  );
  const canBe = (whole: number, parts: number[]) =>
    !NEVER_OF_OTHERS.includes(meanings[whole] ?? '') ||
    parts.some((part) => !isKnown(meanings[part]) || meanings[part] === meanings[whole]);
  const sums = findSums(profiles, leaves(), doubtful, true, canBe);
  for (const label of sums) meanings[label] = 'subtotal';
  keepOneTotal(meanings, () => profiles);
  if (!meanings.includes('total')) {
    const whole = labelsWhere(meanings, (meaning) => meaning === 'subtotal').find((label) =>
      profiles.isSum(label, leaves()),
    );
    if (whole !== undefined) meanings[whole] = 'total';
  }
  if (leaves().length === 0 && meanings.includes('total')) meanings[meanings.indexOf('total')] = everybody;

  const { notices } = context;
  const aside = labelsWhere(meanings, (meaning) => meaning === 'subtotal' || meaning === 'total').filter(
    (label) => sums.has(label) || (meanings[label] === 'subtotal' && !within.has(label)),
  );
  if (aside.length > 0)
    notices.push(`Sums of other positions were not counted again: ${quoteAll(aside.map(shortName))}.`);
  const renamed = [...new Set(meanings.filter(isKnown))].flatMap((id) => {
    const labels = labelsWhere(meanings, (meaning) => meaning === id).map(shortName);
    return labels.length === 1 && labels[0]?.toUpperCase() === id?.toUpperCase()
      ? []
      : [`${labels.map(quote).join(' + ')} as ${id}`];
  });
  if (renamed.length > 0) notices.push(`Positions were read as follows: ${list(renamed, 20)}.`);
  const isWhole = ['total', 'OTHR'].some((meaning) => meanings.includes(meaning));
  if (!isWhole && meanings.includes('SIN0') && meanings.filter(isLeaf).every(isKnown))
    notices.push('The table has no total and no position for other members, so it may not cover everyone.');
  const unknown = [...new Set(meanings.filter(isLeaf))].filter((meaning) => !isKnown(meaning));
  if (unknown.length > 0) notices.push(`Positions that keep their own names: ${quoteAll(unknown)}.`);
  return meanings;
}
