import {
  cellIndex,
  emptyTable,
  type RegionYears,
  SEXES,
  type Table,
  type TableAxes,
} from '../../data/table.ts';

/** A list by region as a table keeps it: without empty entries, and absent if it has none. */
function listed<Key extends string>(key: Key, entries: RegionYears[]) {
  const filled = entries.filter(({ years }) => years.length > 0);
  return (filled.length > 0 ? { [key]: filled } : {}) as { [K in Key]?: RegionYears[] };
}

export interface Observed {
  region: string;
  years: number[];
  breaks?: number[];
}

/** The axes for regions that each have their own years. A break in a year that is left out passes to the next. */
export function axesFor(
  observed: Observed[],
  rest: Pick<TableAxes, 'ages' | 'positions' | 'oldest'>,
  sexless = false,
): TableAxes {
  const regions = observed.filter(({ years }) => years.length > 0);
  const years = [...new Set(regions.flatMap((one) => one.years))].sort((a, b) => a - b);
  const breaks = regions.map(({ region, years: own, breaks = [] }) => ({
    region,
    years: own.filter(
      (year, at) => at > 0 && breaks.some((broken) => broken <= year && broken > (own[at - 1] ?? 0)),
    ),
  }));
  return {
    regions: regions.map(({ region }) => region),
    years,
    ages: rest.ages,
    positions: rest.positions,
    ...(sexless && { sexless }),
    ...(rest.oldest && { oldest: rest.oldest }),
    ...listed(
      'lacking',
      regions.map(({ region, years: own }) => ({
        region,
        years: years.filter((year) => !own.includes(year)),
      })),
    ),
    ...listed('breaks', breaks),
  };
}

export function observedIn(table: TableAxes): Required<Observed>[] {
  const [gaps, breaks] = [table.lacking, table.breaks].map(
    (list) => new Map(list?.map(({ region, years }) => [region, years])),
  );
  return table.regions.map((region) => ({
    region,
    years: table.years.filter((year) => !gaps?.get(region)?.includes(year)),
    breaks: breaks?.get(region) ?? [],
  }));
}

/**
 * One region and year, summed into the age groups, positions and sexes of `target`. Ages below its first group
 * join that group, and positions that it lacks join its last.
 */
export function sliceAs(table: Table, region: number, year: number, target: TableAxes): Float64Array {
  const perSex = target.ages.length * target.positions.length;
  const counts = new Float64Array(SEXES.length * perSex);
  const groups = table.ages.map((lower) =>
    Math.max(
      0,
      target.ages.findLastIndex((start) => start <= lower),
    ),
  );
  const places = table.positions.map(
    (id) => (target.positions.indexOf(id) + target.positions.length) % target.positions.length,
  );
  let from = cellIndex(table, { region, year: table.years.indexOf(year), sex: 0, age: 0, position: 0 });
  for (let sex = 0; sex < SEXES.length; sex++)
    for (const age of groups)
      for (const position of places) {
        const to = sex * perSex + age * target.positions.length + position;
        counts[to] = (counts[to] ?? 0) + (table.counts[from++] ?? 0);
      }
  if (target.sexless)
    for (let at = 0; at < perSex; at++)
      counts[at] = counts[at + perSex] = ((counts[at] ?? 0) + (counts[at + perSex] ?? 0)) / 2;
  return counts;
}

/** A table whose every region and year is filled by `slice`. */
export function tableOf(axes: TableAxes, slice: (region: string, year: number) => Float64Array): Table {
  const table = emptyTable(axes);
  observedIn(axes).forEach(({ region, years }, at) => {
    for (const year of years)
      table.counts.set(
        slice(region, year),
        cellIndex(axes, { region: at, year: axes.years.indexOf(year), sex: 0, age: 0, position: 0 }),
      );
  });
  return table;
}

interface Change {
  ages?: number[];
  positions?: string[];
  sexless?: boolean | undefined;
  keepsYear?(year: number): boolean;
  /** A region's new name, or undefined to leave it out. */
  rename?(region: string): string | undefined;
}

/** The table in coarser groups, or a part of it. Undefined if nothing is left. */
export function reshape(table: Table, change: Change): Table | undefined {
  const {
    ages = table.ages,
    positions = table.positions,
    keepsYear = () => true,
    rename = (name) => name,
  } = change;
  const places = new Map<string, number>();
  const observed = observedIn(table).flatMap((one, at) => {
    const region = rename(one.region);
    if (region === undefined || places.has(region)) return [];
    places.set(region, at);
    return [{ ...one, region, years: one.years.filter(keepsYear) }];
  });
  const axes = axesFor(observed, { ...table, ages, positions }, change.sexless || table.sexless);
  if (axes.regions.length === 0) return undefined;
  return tableOf(axes, (region, year) => sliceAs(table, places.get(region) ?? 0, year, axes));
}
