import { type Dimension, dimensionOf, labelAt } from '../cube.ts';
import { parseAge } from '../labels/ages.ts';
import { parsePeriod } from '../labels/periods.ts';
import { LEVELS } from '../labels/positions.ts';
import { readSexes } from '../labels/sexes.ts';
import { has, hasWord, isTotal, without, words } from '../labels/text.ts';
import type { Role } from '../options.ts';
import { guessRole } from './roles.ts';

/** Takes one part out of each label of a column, and gives that part and what is left. */
type Cutter = (labels: string[]) => [part: string, rest: string][] | undefined;

const trimmed = (text: string) =>
  text
    .replace(/\(\s*\)/g, '')
    .replace(/^[\s_,;:/|.-]+|[\s_,;:/|.-]+$/g, '')
    .replace(/\s+/g, ' ');
const cutOut = (label: string, part: string): [string, string] => [part, trimmed(label.replace(part, ' '))];

const cutYear: Cutter = (labels) => {
  const parts = labels.map(
    (label) =>
      /(?<!\d)(\d\d?[./-]\d\d?[./-])?(1[89]|2[01])\d\d(-\d\d-\d\d|[QKM]\d\d?|JJ00)?(?!\d)/.exec(label)?.[0] ??
      '',
  );
  return parts.every(parsePeriod) ? labels.map((label, at) => cutOut(label, parts[at] ?? '')) : undefined;
};

const cutSex: Cutter = (labels) => {
  const cuts = labels.map((label): [string, string] => {
    const tokens = label.match(/\p{L}+/gu) ?? [];
    const sexes = readSexes(
      tokens.map((token) => [token]),
      false,
    );
    const sexed = tokens.filter(
      (token, at) =>
        (sexes[at] === 'male' || sexes[at] === 'female') && (token.length > 1 || /^[mf]$/i.test(token)),
    );
    const [only] = sexed;
    if (only && sexed.length === 1)
      return [only, trimmed(label.replace(new RegExp(`(?<!\\p{L})${only}(?!\\p{L})`, 'u'), ' '))];
    const both =
      /both sexes|ambos sexos|begge kjønn/i.exec(label)?.[0] ??
      /(?<=_)P$/.exec(label)?.[0] ??
      tokens.find(isTotal);
    return both
      ? ['Total', both === 'P' ? trimmed(label.slice(0, -1)) : cutOut(label, both)[1]]
      : ['', label];
  });
  const sexes = readSexes(
    cuts.map(([part]) => [part]),
    false,
  );
  const sexed = sexes.filter((sex) => sex !== 'total').length;
  return sexes.includes('male') && sexes.includes('female') && sexed >= 0.6 * labels.length
    ? cuts
    : undefined;
};

const cutAge: Cutter = (labels) => {
  const parts = labels.map((label) => /(?<!\d)\d{1,3}(?: ?[-–] ?\d{1,3}|\+)(?!\d)/.exec(label)?.[0] ?? '');
  const cuts = labels.map((label, at) => cutOut(label, parts[at] ?? ''));
  const rests = new Set(cuts.map(([, rest]) => rest));
  return parts.every(parseAge) &&
    rests.size <= labels.length / 2 &&
    rests.size > 1 &&
    labels.every((label) => parseAge(label)?.foreign)
    ? cuts
    : undefined;
};

const CUTTERS: [Role, Cutter][] = [
  ['year', cutYear],
  ['sex', cutSex],
  ['age', cutAge],
];

function relabelled(dimension: Dimension, name: string, labels: string[]): Dimension {
  const short = dimensionOf(name, labels.length, (label) => labels[label] ?? '');
  return {
    ...short,
    across: dimension.across,
    index: dimension.index.map((label) => short.index[label] ?? 0),
  };
}

/** Splits headings that say several things, such as “Men 2020” or `female_0-4`, where no column says them. */
export function splitHeadings(dimensions: Dimension[]): Dimension[] {
  const present = new Set(dimensions.map(guessRole));
  return dimensions.flatMap((dimension) => {
    if (dimension.labels.length > 5000 || dimension.labels.some((label) => label.length > 200))
      return [dimension];
    const parts: Dimension[] = [];
    let rests = dimension.labels;
    for (const [role, cut] of CUTTERS) {
      const cuts = present.has(role) || (role !== 'sex' && !dimension.across) ? undefined : cut(rests);
      if (!cuts) continue;
      parts.push({
        ...relabelled(
          dimension,
          `${dimension.name} (${role})`,
          cuts.map(([part]) => part),
        ),
        declared: role,
      });
      rests = cuts.map(([, rest]) => rest);
    }
    return parts.length === 0 ? [dimension] : [...parts, relabelled(dimension, dimension.name, rests)];
  });
}

function pairCount(upper: Dimension, lower: Dimension): number {
  const pairs = new Set<number>();
  upper.index.forEach((label, at) => void pairs.add(label * lower.labels.length + (lower.index[at] ?? 0)));
  return pairs.size;
}

/** Whether two neighbours are levels of one variable, such as “Married” over “With children”. */
function areLevels(upper: Dimension, lower: Dimension): boolean {
  if (upper.across !== lower.across || lower.labels.length < 2) return false;
  const [above, below] = [guessRole(upper), guessRole(lower)];
  const qualifies = (label: string) =>
    without(words(label), 'withoutChildren', 'withChildren', 'total') === '';
  if (
    above === 'position' &&
    lower.labels.every(qualifies) &&
    lower.labels.some((label) => hasWord('withChildren', label))
  )
    return true;
  if (upper.labels.length < 2) return false;
  if (above === below && above !== undefined && above !== 'other' && lower.labels.includes('')) return true;
  const loose = (role?: Role) => role === undefined || role === 'position' || role === 'measure';
  if (
    !upper.across ||
    !loose(above) ||
    !loose(below) ||
    lower.labels.some((label) => has('ratio', words(label)) || label === '%')
  )
    return false;
  return upper.name === lower.name || pairCount(upper, lower) < upper.labels.length * lower.labels.length;
}

export function joinLevels(dimensions: Dimension[]): Dimension[] {
  const joined: Dimension[] = [];
  for (const lower of dimensions) {
    const upper = joined.at(-1);
    if (!upper || !areLevels(upper, lower)) joined.push(lower);
    else {
      const path = (at: number) => {
        const [above, below] = [labelAt(upper, at), labelAt(lower, at)];
        return below === '' || above.endsWith(below) ? above : above === '' ? below : above + LEVELS + below;
      };
      const both = dimensionOf(lower.name, lower.index.length, path);
      const aliases = both.labels.map((label) => label.split(LEVELS).slice(1).slice(-1));
      joined[joined.length - 1] = { ...both, aliases, otherNames: [upper.name], across: upper.across };
    }
  }
  return joined;
}
