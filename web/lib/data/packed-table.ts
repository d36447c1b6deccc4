import * as v from 'valibot';
import { Refusal } from '../refusal.ts';
import { wholeBetween } from '../validate.ts';
import { cellCount, type Table } from './table.ts';

// A batch checks its scenario once for each region, and the table in it has millions of numbers.
const checked = new WeakSet<unknown[]>();
function areFinite(values: unknown[]): boolean {
  if (!checked.has(values) && values.every(Number.isFinite)) checked.add(values);
  return checked.has(values);
}

// One pass in place of a schema for each number.
const numbers = v.custom<number[]>(
  (value) => Array.isArray(value) && areFinite(value),
  'Expected a list of numbers.',
);

const regionYears = v.exactOptional(v.array(v.strictObject({ region: v.string(), years: numbers })));

/**
 * A table as JSON, for links, project files and packs. `values` runs through the years of one region, sex,
 * age and position, then through the next. Whole counts are stored as changes from the year before,
 * which compress to half the size.
 */
export const PackedTableSchema = v.strictObject({
  regions: v.array(v.string()),
  years: numbers,
  ages: numbers,
  positions: v.array(v.string()),
  changes: v.boolean(),
  values: numbers,
  sexless: v.exactOptional(v.literal(true)),
  oldest: v.exactOptional(wholeBetween('The oldest age', 0, 200)),
  lacking: regionYears,
  breaks: regionYears,
});
export type PackedTable = v.InferOutput<typeof PackedTableSchema>;

/** Calls back with each index into the table's counts, in the packed order. */
function inPackedOrder(table: Table, visit: (index: number, isFirstYear: boolean) => void): void {
  const perRegion = table.counts.length / table.regions.length;
  const perYear = perRegion / table.years.length;
  for (let start = 0; start < table.counts.length; start += perRegion)
    for (let position = 0; position < table.positions.length; position++)
      for (let cell = position; cell < perYear; cell += table.positions.length)
        for (let year = 0; year < table.years.length; year++)
          visit(start + year * perYear + cell, year === 0);
}

export function packTable(table: Table): PackedTable {
  const { regions, years, ages, positions, counts, sexless, oldest, lacking, breaks } = table;
  const changes = counts.every(Number.isSafeInteger);
  const values: number[] = [];
  let previous = 0;
  inPackedOrder(table, (index, isFirstYear) => {
    const count = counts[index] ?? 0;
    values.push(changes && !isFirstYear ? count - previous : count);
    previous = count;
  });
  // What a table does not have stays absent, since the hash of a pack is that of this JSON.
  const extras = {
    ...(sexless && { sexless }),
    ...(oldest && { oldest }),
    ...(lacking && { lacking }),
    ...(breaks && { breaks }),
  };
  return { regions, years, ages, positions, changes, values, ...extras };
}

export function unpackTable({ changes, values, ...axes }: PackedTable): Table {
  if (values.length === 0 || values.length !== cellCount(axes))
    throw new Refusal(
      `The stored table has ${values.length} counts, but its axes call for ${cellCount(axes)}.`,
    );
  const table = { ...axes, counts: new Float64Array(values.length) };
  let next = 0;
  let count = 0;
  inPackedOrder(table, (index, isFirstYear) => {
    count = (changes && !isFirstYear ? count : 0) + (values[next++] ?? 0);
    table.counts[index] = count;
  });
  return table;
}
