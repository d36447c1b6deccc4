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
function expected(counts: ArrayLike<number>, at: number, years: number): number {
  const year = at % years;
  if (year === 0) return 0;
  const last = counts[at - 1] ?? 0;
  if (year === 1 || at < years) return last;
  const cohort = (counts[at - years - 1] ?? 0) + CUSHION;
  return Math.round((cohort * (last + CUSHION)) / ((counts[at - years - 2] ?? 0) + CUSHION)) - CUSHION;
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

/** The first chart waits for this, before the engine has optimised it, so its loop makes no closure or tuple. */
function decode(text: string, years: number): number[] {
  const counts = new Float64Array(text.length);
  const changes: number[] = [];
  let sum = 0;
  let place = 1;
  for (let letter = 0; letter < text.length; letter++) {
    const digit = text.charCodeAt(letter) - FIRST;
    sum += (digit % BASE) * place;
    place *= BASE;
    if (digit >= BASE) continue;
    const at = changes.length;
    const count = expected(counts, at, years) + (sum % 2 ? -(sum + 1) / 2 : sum / 2);
    counts[at] = count;
    changes.push(at % years === 0 ? count : count - (counts[at - 1] ?? 0));
    sum = 0;
    place = 1;
  }
  return changes;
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
