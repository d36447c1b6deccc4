import {
  cellIndex,
  emptyTable,
  SEXES,
  type Sex,
  type Table,
  type TableAxes,
} from '../../../web/lib/data/table.ts';
import { type InputFile, type ReadOptions, readTable } from '../../../web/lib/read/index.ts';

export const file = (content: string | Uint8Array, name = 'table.csv'): InputFile => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

/** Reads an indented block of text. */
export const read = (text: string, options?: ReadOptions) =>
  readTable([file(text.replace(/^\n|^ {4,}/gm, ''))], options);

export const sum = (counts: Iterable<number>): number => [...counts].reduce((a, b) => a + b, 0);

/** All the counts that match. */
export function countsOf(
  table: Table,
  where: { region?: string; year?: number; sex?: Sex; position?: string },
): number[] {
  const matching = <T>(names: readonly T[], wanted?: T) =>
    names.flatMap((name, at) => (wanted === undefined || name === wanted ? [at] : []));
  return matching(table.regions, where.region).flatMap((region) =>
    matching(table.years, where.year).flatMap((year) =>
      matching(SEXES, where.sex).flatMap((sex) =>
        table.ages.flatMap((_, age) =>
          matching(table.positions, where.position).map(
            (position) => table.counts[cellIndex(table, { region, year, sex, age, position })] ?? 0,
          ),
        ),
      ),
    ),
  );
}

/** Numbers in [0, 1) from a seed (mulberry32). */
export function randomNumbers(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Whole counts from 0 to a few million, spread evenly over the orders of magnitude. */
export function syntheticTable(axes: TableAxes, seed = 1): Table {
  const random = randomNumbers(seed);
  const table = emptyTable(axes);
  return {
    ...table,
    counts: table.counts.map((_, at) => (at === 1 ? 1_234_567 : Math.floor(10 ** (6.3 * random())) - 1)),
  };
}
