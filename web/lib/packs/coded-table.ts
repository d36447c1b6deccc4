/**
 * The page waits for a register of single ages, so its file holds each count as a letter or two: how far it lies from
 * what its cohort would have had, changing as the cohort before it did. That is a quarter less to download.
 */
import * as v from 'valibot';
import { type PackedTable, PackedTableSchema } from '../data/packed-table.ts';

/** A number's last digit is one of so many letters from `#` on, and its other digits are of the next so many. */
const BASE = 28;
const FIRST = 35;
const CUSHION = 20;

/** From counts that come earlier in the packed order. Its arithmetic is exact in every browser. */
function expected(counts: readonly number[], at: number, years: number): number {
  const back = (steps: number) => (counts[at - steps] ?? 0) + CUSHION;
  if (at % years === 0) return 0;
  if (at % years === 1 || at < years) return back(1) - CUSHION;
  return Math.round((back(years + 1) * back(1)) / back(years + 2)) - CUSHION;
}

function encode({ values, years: { length: years } }: PackedTable): string {
  const counts: number[] = [];
  const letters = values.map((change, at) => {
    counts.push(change + (at % years === 0 ? 0 : (counts[at - 1] ?? 0)));
    const miss = (counts[at] ?? 0) - expected(counts, at, years);
    let rest = miss < 0 ? -2 * miss - 1 : 2 * miss;
    let text = '';
    for (; rest >= BASE; rest = Math.floor(rest / BASE))
      text += String.fromCharCode(FIRST + BASE + (rest % BASE));
    return text + String.fromCharCode(FIRST + rest);
  });
  return letters.join('');
}

function decode(text: string, years: number): number[] {
  const counts: number[] = [];
  let [sum, place] = [0, 1];
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - FIRST;
    sum += (digit % BASE) * place;
    place *= BASE;
    if (digit >= BASE) continue;
    counts.push(expected(counts, counts.length, years) + (sum % 2 ? -(sum + 1) / 2 : sum / 2));
    [sum, place] = [0, 1];
  }
  return counts.map((count, at) => count - (at % years === 0 ? 0 : (counts[at - 1] ?? 0)));
}

/** As a pack's file holds it. */
export const codedTable = (table: PackedTable) =>
  table.changes && table.ages[1] === 1 && table.positions.length > 1
    ? { ...table, values: encode(table) }
    : table;

/** Coded or not. */
export const StoredTableSchema = v.union([
  PackedTableSchema,
  v.pipe(
    v.strictObject({ ...PackedTableSchema.entries, values: v.string() }),
    v.transform((table) => ({ ...table, values: decode(table.values, table.years.length) })),
  ),
]);
