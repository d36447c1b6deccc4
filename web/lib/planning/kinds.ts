/** What a position's role and type of household say about who lives there. */
import type { HouseholdKind } from '../../../wasm/planning-types.ts';
import type { Position } from '../scenario/schema.ts';

const NUMBERS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];
const OPEN = '(?: (plus|or more))?';
const MEMBERS = new RegExp(`(\\d+)${OPEN} (?:dependent )?(adult|child|person|people)`, 'g');

/** "2 adults", or "1 adult, 2+ children". */
function countedIn(words: string): HouseholdKind | undefined {
  const all = [...words.matchAll(MEMBERS)];
  const persons = all.filter(([, , , who]) => who !== 'child' && who !== 'adult');
  // In "3 persons, all adults" or "4 persons, 2 children" the persons are the whole.
  const parts = persons.length > 0 ? persons.slice(0, 1) : all;
  if (!parts.some(([, , , who]) => who !== 'child')) return undefined;
  const hasUncounted = persons.length === 0 && / (with|and) (dependent )?child/.test(words);
  const smallest = parts.reduce((sum, [, count]) => sum + Number(count), hasUncounted ? 1 : 0);
  const openings = parts.filter(([, , open]) => open).map(([, , , who]) => who);
  if (openings.length === 0 && !hasUncounted) return { members: 'nobody', smallest };
  if (persons.length > 0) return { members: 'unknown', smallest };
  return { members: smallest === 3 && all[0]?.[1] === '2' ? 'children' : 'fewer', smallest };
}

/** Nothing, where the type is not understood. Types in a user's own words are understood in English. */
function knownKind({ id, from, role, householdType }: Position): HouseholdKind | undefined {
  const [, size, largest] = /^size_([1-9]\d?)(?:-(\d\d?))?$/.exec(householdType) ?? [];
  if (largest) return { members: 'unknown', smallest: Number(size), largest: Number(largest) };
  if (size) return { members: id.endsWith('+') ? 'unknown' : 'nobody', smallest: Number(size) };
  const words = householdType
    .split('_')
    .map((word) => NUMBERS.indexOf(word) + 1 || word)
    .join(' ');
  if (/\b(lone|single|1) parent/.test(words)) return { members: 'fewer', smallest: 2 };
  if (role === 'partner' || /\b(couple|married|cohabiting)/.test(words)) {
    const endAllIn = (mark: string) => [id, ...from].every((one) => one.endsWith(mark));
    if (endAllIn('0') || /\b(no|without) child|\bonly\b/.test(words))
      return { members: 'seldom', smallest: 2 };
    if (endAllIn('+') || /(?<!\b(no|without) dependent )\bchild/.test(words))
      return { members: 'children', smallest: 3 };
    return { members: 'maybe-children', smallest: 2 };
  }
  return /\b(alone|(lone|single) person)/.test(words) ? { members: 'nobody', smallest: 1 } : countedIn(words);
}

/** One for each position. Where some position is of people alone, the households of no other are. */
export function kindsOf(positions: readonly Position[]): HouseholdKind[] {
  const known = positions.map(knownKind);
  const aloneIsKnown = known.some((kind) => kind?.members === 'nobody' && kind.smallest === 1);
  return positions.map(
    ({ householdType }, index) =>
      known[index] ?? {
        members: householdType === 'other' && aloneIsKnown ? 'fewer' : 'unknown',
        smallest: aloneIsKnown ? 2 : 1,
      },
  );
}
