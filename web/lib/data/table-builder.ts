import { Refusal } from '../refusal.ts';
import { cellIndex, emptyTable, type Table, type TableAxes } from './table.ts';

export interface Entry {
  region?: string;
  year: number;
  /** 0 for men, 1 for women. */
  sex: number;
  /** Any age inside the group. */
  age: number;
  position: string;
  count: number;
}

/** Sums entries into a table with known axes. For sources whose layout is pinned by a checksum. */
export function sumEntries(axes: TableAxes, entries: Iterable<Entry>): Table {
  const table = emptyTable(axes);
  for (const entry of entries) {
    const cell = {
      region: axes.regions.indexOf(entry.region ?? ''),
      year: axes.years.indexOf(entry.year),
      sex: entry.sex,
      age: axes.ages.findLastIndex((age) => age <= entry.age),
      position: axes.positions.indexOf(entry.position),
    };
    if (Object.values(cell).some((index) => index < 0) || !(entry.count >= 0))
      throw new Refusal(`The source has an entry that does not fit its table: ${JSON.stringify(entry)}.`);
    const index = cellIndex(axes, cell);
    table.counts[index] = (table.counts[index] ?? 0) + entry.count;
  }
  return table;
}

/** From `first` to `last`, both included. */
export function range(first: number, last: number, step = 1): number[] {
  return Array.from(
    { length: Math.max(0, Math.floor((last - first) / step) + 1) },
    (_, index) => first + index * step,
  );
}
