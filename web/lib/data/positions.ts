/** The positions that Hearthcast knows by their id, and how positions are merged. */
import { OLDEST_AGE, PERSONS_PER_OTHER_HOUSEHOLD } from '../../../wasm/generated/declarations.ts';
import type { CorePosition } from '../../../wasm/types.ts';
import { Refusal } from '../refusal.ts';

export { OLDEST_AGE };

export interface Position extends CorePosition {
  label: string;
}

export const NINE_POSITIONS = ['CHLD', 'SIN0', 'COH0', 'COH+', 'MAR0', 'MAR+', 'SIN+', 'OTHR', 'INST'];
export const SEVEN_POSITIONS = ['CHLD', 'SIN0', 'COH', 'MAR', 'SIN+', 'OTHR', 'INST'];

type Traits = Pick<Position, 'label'> & Partial<Position>;

const partner = (label: string, householdType: string): Traits => ({
  label,
  role: 'partner',
  householdType,
  householdsPerPerson: 0.5,
});
const head = (label: string, householdType: string): Traits => ({
  label,
  householdType,
  householdsPerPerson: 1,
});

const KNOWN = new Map<string, Traits>([
  ['CHLD', { label: 'Child living at home', role: 'child' }],
  ['SIN0', head('Living alone', 'one_person')],
  ['COH0', partner('Cohabiting, no children', 'cohabiting')],
  ['COH+', partner('Cohabiting, with children', 'cohabiting')],
  // These two take in their parts, so that a table of seven positions can borrow from one of nine.
  ['COH', { ...partner('Cohabiting', 'cohabiting'), from: ['COH0', 'COH+'] }],
  ['MAR0', partner('Married, no children', 'married')],
  ['MAR+', partner('Married, with children', 'married')],
  ['MAR', { ...partner('Living with a spouse', 'married'), from: ['MAR0', 'MAR+'] }],
  ['COUPLE', partner('Living with a partner', 'couple')],
  ['SIN+', head('Lone parent', 'lone_parent')],
  [
    'OTHR',
    {
      label: 'Other household member',
      householdType: 'other',
      householdsPerPerson: 1 / PERSONS_PER_OTHER_HOUSEHOLD,
    },
  ],
  ['INST', { label: 'In an institution', role: 'institution' }],
  ['HEAD', head('Head of household', '')],
  ['NONHEAD', { label: 'Not a head of household' }],
  ['never_married', { label: 'Never married' }],
  ['married', { label: 'Married', role: 'partner' }],
  ['divorced', { label: 'Divorced' }],
  ['widowed', { label: 'Widowed' }],
  ['ALL', { label: 'Everybody' }],
]);

function traitsOf(id: string): Traits {
  const [, size, open] = /^HEAD(\d+(?:-\d+)?)(\+?)$/.exec(id) ?? [];
  if (size)
    return head(
      `Head of a household of ${size.replace('-', ' to ')}${open ? ' or more' : ''}`,
      id === 'HEAD1' ? 'one_person' : `size_${size}`,
    );
  const type = /^HEAD_(.+)$/.exec(id)?.[1];
  if (type) return head(`Head of household: ${type.replaceAll('_plus', '+').replaceAll('_', ' ')}`, type);
  return KNOWN.get(id) ?? { label: id };
}

/** A position that is not known makes no household until it is told to. */
export function describePosition(id: string): Position {
  const plain = {
    from: [],
    householdType: '',
    householdsPerPerson: 0,
    minAge: 0,
    maxAge: OLDEST_AGE,
    outside: '',
  };
  return { id, role: 'other', ...plain, ...structuredClone(traitsOf(id)) };
}

export function findPosition(positions: readonly Position[], id: string): Position {
  const found = positions.find((position) => position.id === id);
  if (found) return found;
  throw new Refusal(
    `There is no position "${id}". The positions are ${positions.map((position) => position.id).join(', ')}.`,
  );
}

/** Sums `members` into `id`, which keeps its own traits, or has a known position's, or the first member's. */
export function mergePositions(
  positions: readonly Position[],
  id: string,
  members: readonly string[],
): Position[] {
  const own = positions.find((position) => position.id === id);
  const merged = [
    ...new Set([...members.map((member) => findPosition(positions, member)), ...(own ? [own] : [])]),
  ];
  const [first] = merged;
  if (!first) return [...positions];
  const traits = own ?? (KNOWN.has(id) ? describePosition(id) : { ...first, id, label: id });
  const from = merged.flatMap((member) => [member.id, ...member.from]).filter((source) => source !== id);
  const gone = (other: string) => merged.some((member) => member.id === other);
  return positions.flatMap((position) => {
    if (position === (own ?? first)) return [{ ...traits, from }];
    return gone(position.id) ? [] : [gone(position.outside) ? { ...position, outside: id } : position];
  });
}

export const DETAILS = ['nine', 'seven', 'six'] as const;
export type Detail = (typeof DETAILS)[number];

/** The table's positions at no more than this detail. At six, people in institutions count as "other". */
export function positionsAt(ids: readonly string[], detail: Detail): Position[] {
  const seven = { COH: ['COH0', 'COH+'], MAR: ['MAR0', 'MAR+'] };
  const merges = { nine: {}, seven, six: { ...seven, OTHR: ['INST'] } }[detail];
  return Object.entries<string[]>(merges).reduce((positions, [id, members]) => {
    const present = members.filter((member) => ids.includes(member));
    return present.length > 0 ? mergePositions(positions, id, present) : positions;
  }, ids.map(describePosition));
}

export function changePosition(
  positions: readonly Position[],
  id: string,
  change: Partial<Position>,
): Position[] {
  const target = findPosition(positions, id);
  return positions.map((position) => (position === target ? { ...position, ...change } : position));
}
