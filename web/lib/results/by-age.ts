/** Series for each sex and age group. */
import { OLDEST_AGE } from '../data/positions.ts';
import { ageLabel, SEXES, type Sex } from '../data/table.ts';
import type { NamedSeries } from './series.ts';

/** The sexes that a table tells apart. */
export const sexesOf = (sexless = false): readonly (Sex | 'both')[] => (sexless ? ['both'] : SEXES);

export interface AgeSeries extends NamedSeries {
  sex: Sex | 'both';
  age: string;
  /** The group's bounds on an axis. The open group is drawn as wide as the one before it. */
  from: number;
  to: number;
  position: string;
}

/** Each entry of `groups` names a set of positions. `ages` are lower bounds that the forecast has. */
export function ageSeries(
  ages: readonly number[],
  groups: readonly (readonly [name: string, positions: string[]])[],
  unit: 'persons' | 'share',
  sexless = false,
  oldest?: number,
): AgeSeries[] {
  return sexesOf(sexless).flatMap((sex, sexIndex) =>
    ages.flatMap((from, index) => {
      const [age, next] = [ageLabel(ages, index, oldest), ages[index + 1]];
      return groups.map(([position, positions]) => ({
        id: `${unit}.${position}.${sex}.${age}`,
        label: `${position}, ${sex}, ${age}`,
        format: unit === 'share' ? ('share' as const) : ('count' as const),
        measure: {
          unit,
          positions,
          // The two halves of a table without sex have the same shares.
          ...((!sexless || unit === 'share') && { sex: sexIndex }),
          minAge: from,
          maxAge: next === undefined ? OLDEST_AGE : next - 1,
        },
        ...{ sex, age, from, to: next ?? 2 * from - (ages[index - 1] ?? from - 1), position },
      }));
    }),
  );
}

export const eachAlone = (positions: readonly { id: string }[]) =>
  positions.map(({ id }) => [id, [id]] as [string, string[]]);

/** Bounds at least `width` years apart, from among the given ones. */
export function coarseAges(ages: readonly number[], width: number): number[] {
  const kept: number[] = [];
  for (const age of ages) if (age >= (kept.at(-1) ?? -width) + width) kept.push(age);
  return kept;
}
