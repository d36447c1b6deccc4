export const SEXES = ['male', 'female'] as const;
export type Sex = (typeof SEXES)[number];

/** Persons at 1 January by region, year, sex, age and position. No cell of a region’s years is missing. */
export interface Table {
  /** One empty name where the table has no regions. */
  regions: string[];
  /** Ascending, not always evenly spaced. */
  years: number[];
  /** Lower bounds of the age groups, ascending. The last group is open. */
  ages: number[];
  /** `ALL` alone for a table of population. */
  positions: string[];
  /** In the order [region][year][sex][age][position]. */
  counts: Float64Array;
  /** The source does not tell the sexes apart. Each count is stored as two halves, which are not men and women. */
  sexless?: true;
  /** The last age of a table whose last group is closed. Forecasts treat that group as an open one. */
  oldest?: number;
  /** The years that a region does not have. Their counts are stored as zeros, which are not observations. */
  lacking?: RegionYears[];
  /** Years that the source flags as a break in the series. */
  breaks?: RegionYears[];
}

export interface RegionYears {
  region: string;
  years: number[];
}

export type TableAxes = Omit<Table, 'counts'>;

/** The place of one count, as indices along each axis. */
export interface Cell {
  region: number;
  year: number;
  sex: number;
  age: number;
  position: number;
}

export function cellCount(axes: TableAxes): number {
  return axes.regions.length * axes.years.length * SEXES.length * axes.ages.length * axes.positions.length;
}

export function emptyTable(axes: TableAxes): Table {
  return { ...axes, counts: new Float64Array(cellCount(axes)) };
}

export function cellIndex(axes: TableAxes, cell: Cell): number {
  const slice = (cell.region * axes.years.length + cell.year) * SEXES.length + cell.sex;
  return (slice * axes.ages.length + cell.age) * axes.positions.length + cell.position;
}

/** `37`, `20-24` or `95+`. */
export function ageLabel(ages: readonly number[], index: number, oldest?: number): string {
  const [first, next] = [
    ages[index] ?? 0,
    ages[index + 1] ?? (oldest === undefined ? undefined : oldest + 1),
  ];
  if (next === undefined) return `${first}+`;
  return next === first + 1 ? `${first}` : `${first}-${next - 1}`;
}

/** The years for which a region has counts. */
export function yearsOf({ years, lacking }: TableAxes, region: string): number[] {
  const gaps = lacking?.find((entry) => entry.region === region)?.years;
  return gaps ? years.filter((year) => !gaps.includes(year)) : years;
}

export const breaksOf = ({ breaks }: TableAxes, region: string): number[] =>
  breaks?.find((entry) => entry.region === region)?.years ?? [];

export interface TidyRow {
  region: string;
  year: number;
  /** `both` in a table without sex. */
  sex: Sex | 'both';
  age: string;
  position: string;
  count: number;
}

export function* tidyRows(table: Table): Generator<TidyRow> {
  const ages = table.ages.map((_, index) => ageLabel(table.ages, index));
  const [sexes, halves] = table.sexless ? [['both'] as const, 2] : [SEXES, 1];
  for (const [at, region] of table.regions.entries())
    for (const year of yearsOf(table, region)) {
      let index = cellIndex(table, {
        region: at,
        year: table.years.indexOf(year),
        sex: 0,
        age: 0,
        position: 0,
      });
      for (const sex of sexes)
        for (const age of ages)
          for (const position of table.positions)
            yield { region, year, sex, age, position, count: halves * (table.counts[index++] ?? 0) };
    }
}
