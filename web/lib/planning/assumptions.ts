/** A planner's assumptions about homes: their defaults, and where a view keeps them. */
import type { Resolved } from '../scenario/request.ts';
import { DEFAULT_VIEW, type View } from '../scenario/view.ts';

type Stored = NonNullable<View['homes']>;
export type HomeAssumptions = Pick<View, 'vacancy'> &
  Omit<Stored, 'places'> &
  Omit<Stored['places'][number], 'place'>;
export type SizeTable = NonNullable<HomeAssumptions['sizes']>;

export const SIZES = ['1', '2', '3', '4', '5+'] as const;
export const BEDROOMS = ['1', '2', '3', '4+'] as const;

/** A link whose `homes` is null rests on these, so they must not change. The bedrooms are an example, not data. */
export const DEFAULT_HOMES: HomeAssumptions = {
  vacancy: DEFAULT_VIEW.vacancy,
  secondHomes: 0,
  demolitions: 0,
  backlog: 0,
  backlogYears: 10,
  supply: null,
  sizes: null,
  bedrooms: [
    [35, 35, 25, 5],
    [10, 35, 40, 15],
    [0, 25, 50, 25],
    [0, 10, 50, 40],
    [0, 5, 40, 55],
  ],
};

type Place = Pick<Resolved, 'scenario' | 'dataset'>;
const nameOf = ({ scenario, dataset }: Place) => scenario.region || dataset.title;

export function assumptionsOf({ vacancy, homes }: View, where: Place): HomeAssumptions {
  const { places = [], ...common } = homes ?? {};
  const { place: _, ...own } = places.find(({ place }) => place === nameOf(where)) ?? {};
  return { ...DEFAULT_HOMES, vacancy, ...common, ...own };
}

/** The part of the view that changes. */
export function withAssumptions(
  view: View,
  where: Place,
  change: Partial<HomeAssumptions>,
): Pick<View, 'vacancy' | 'homes'> {
  const { vacancy, secondHomes, backlogYears, bedrooms, ...own } = {
    ...assumptionsOf(view, where),
    ...change,
  };
  const place = nameOf(where);
  const others = view.homes?.places.filter((other) => other.place !== place) ?? [];
  return { vacancy, homes: { secondHomes, backlogYears, bedrooms, places: [...others, { place, ...own }] } };
}

/** Counts of sizes by region, which is empty in a file without any; each in the order of the years. */
export type SizeFile = Map<string, SizeTable[]>;

/**
 * A region's last count up to the jump-off, or else its first. A file of one place serves a table without
 * regions, and a file that names no place serves any.
 */
export function sizesFor(file: SizeFile, region: string, jumpOff: number): SizeTable | undefined {
  const names = [...file.keys()];
  const name =
    names.length === 1 && (region === '' || names[0] === '')
      ? names[0]
      : names.find((one) => one.localeCompare(region, 'en', { sensitivity: 'base' }) === 0);
  const tables = name === undefined ? [] : (file.get(name) ?? []);
  return tables.findLast(({ year }) => year <= jumpOff) ?? tables[0];
}
