/** A cell that is a sum of several rows is too low if one of them is not there. */

import { Refusal } from '../../refusal.ts';
import { ABSENT, type Dimension } from '../cube.ts';
import { type Context, isLeaf, labelsWhere } from '../meaning/context.ts';
import type { Meanings } from '../meaning/interpret.ts';
import { parents } from '../meaning/redundancy.ts';
import { guessRole } from '../meaning/roles.ts';
import { cure, quote, quoteAll } from '../wording.ts';
import { KNOWN, type Ledger } from './ledger.ts';

/** A column of which several labels are added up in a cell. */
interface Sum {
  dimension: Dimension;
  /** The labels that a cell should hold, for each slot of the axis that they depend on. */
  groups: number[][];
  groupOf(cell: number): number;
}

export interface Absences {
  /** The file lists only the combinations that occur, as a census cube does. */
  sparse: boolean;
  /** Names what a cell has no row for, where it has rows for other labels. */
  lackingIn(cell: number): string | undefined;
}

/** Positions or regions with one name share a cell, and districts share the cells of their own region only. */
function sumOf(dimension: Dimension, meanings: Meanings, ledger: Ledger): Sum {
  const used = labelsWhere(meanings.get(dimension) ?? [], isLeaf);
  const isAxis = dimension.role === 'position' || dimension.role === 'region';
  const owner = isAxis ? dimension : [...meanings.keys()].find(({ role }) => role === 'region');
  const within = owner && parents(dimension, owner);
  if (!owner || !within) return { dimension, groups: [used], groupOf: () => 0 };
  const axis = ledger.axis(owner.role === 'position' ? 'position' : 'region');
  const groups = new Map(axis.names.map((name): [string, number[]] => [name, []]));
  for (const label of used) groups.get(meanings.get(owner)?.[within[label] ?? 0] ?? '')?.push(label);
  return { dimension, groups: [...groups.values()], groupOf: (cell) => ledger.slot(cell, axis) };
}

/** How many different labels of a column each cell holds. */
function labelsPerCell({ index, labels }: Dimension, cells: Int32Array, size: number): Int32Array {
  const [counts, seen] = [new Int32Array(size), new Set<number>()];
  cells.forEach((cell, at) => {
    const key = cell * labels.length + (index[at] ?? 0);
    if (cell < 0 || seen.has(key)) return;
    seen.add(key);
    counts[cell] = (counts[cell] ?? 0) + 1;
  });
  return counts;
}

/** Labels that never share a cell are spellings of one thing, and none of them is lacking. */
function withoutSpellings(sum: Sum, held: Int32Array): Sum {
  const shared = new Set<number>();
  held.forEach((count, cell) => {
    if (count > 1) shared.add(sum.groupOf(cell));
  });
  return { ...sum, groups: sum.groups.map((labels, group) => (shared.has(group) ? labels : [])) };
}

const ADVICE = `Missing is not zero: add what is missing, leave out the year, or have absent rows read as zero${cure(`--zero ${ABSENT}`)}.`;

function refuseAbsentYears({ dimension, groups, groupOf }: Sum, ledger: Ledger, cells: Int32Array): void {
  const years = ledger.axis('year');
  const found = years.names.map(() => new Uint8Array(dimension.labels.length));
  const filled = years.names.map(() => new Uint8Array(groups.length));
  cells.forEach((cell, at) => {
    if (cell < 0) return;
    const year = ledger.slot(cell, years);
    (found[year] as Uint8Array)[dimension.index[at] ?? 0] = 1;
    (filled[year] as Uint8Array)[groupOf(cell)] = 1;
  });
  years.names.forEach((name, year) => {
    const lacking = groups
      .flatMap((labels, group) => (filled[year]?.[group] ? labels : []))
      .filter((label) => !found[year]?.[label])
      .map((label) => dimension.labels[label] ?? '');
    if (lacking.length > 0)
      throw new Refusal(
        `Under ${quote(dimension.name)}, there are no rows for ${quoteAll(lacking, 3)} in ${name}, so the sums of that year would be too low. ${ADVICE}`,
      );
  });
}

/**
 * Refuses an absent region and a label that is absent for a whole year. A position that lacks one of its labels
 * is marked in the ledger, for the rules on cells without a number. Any other absence gets a notice.
 * @param cells the cell of each observation, or -1
 * @param summed the columns of which several labels may share a cell
 */
export function checkAbsences(
  { cube, options, notices }: Context,
  meanings: Meanings,
  ledger: Ledger,
  cells: Int32Array,
  summed: Dimension[],
): Absences {
  if (summed.length === 0) return { sparse: false, lackingIn: () => undefined };
  const size = ledger.values.length;
  const rows = new Int32Array(size);
  let hasZero = false;
  cells.forEach((cell, at) => {
    if (cell < 0) return;
    rows[cell] = (rows[cell] ?? 0) + 1;
    hasZero ||= cube.values[at] === 0;
  });
  const held = (dimension: Dimension) => (summed.length > 1 ? labelsPerCell(dimension, cells, size) : rows);
  const sums = summed.map((dimension) => {
    const sum = sumOf(dimension, meanings, ledger);
    return ['position', 'region'].includes(dimension.role ?? '')
      ? withoutSpellings(sum, held(dimension))
      : sum;
  });
  const expected = ({ groups, groupOf }: Sum, cell: number) => groups[groupOf(cell)]?.length || 1;
  const short: number[] = [];
  rows.forEach((count, cell) => {
    if (count > 0 && count < sums.reduce((product, sum) => product * expected(sum, cell), 1))
      short.push(cell);
  });
  const shortOf = (sum: Sum) => {
    const counts = held(sum.dimension);
    return short.filter((cell) => (counts[cell] ?? 0) < expected(sum, cell));
  };
  const lackingIn = (cell: number, among = sums) => {
    if (!rows[cell]) return undefined;
    for (const { dimension, groups, groupOf } of among) {
      const present = new Set(dimension.index.filter((_, at) => cells[at] === cell));
      const label = groups[groupOf(cell)]?.find((candidate) => !present.has(candidate));
      if (label !== undefined)
        return `${quote(dimension.labels[label] ?? '')} under ${quote(dimension.name)}`;
    }
    return undefined;
  };
  const refusal = (cell: number, among = sums) =>
    new Refusal(
      `The sum for ${ledger.describe(cell)} would be too low: the file has no row for ${lackingIn(cell, among) ?? 'one of its parts'} there. ${ADVICE}`,
    );
  const sparse =
    summed.some(({ role }) => role === 'other') &&
    !hasZero &&
    short.length > size / 10 &&
    rows.filter((count) => count > 1).length > size / 4;

  const rule = options.marks?.[ABSENT];
  const marked = new Set<number>();
  if (short[0] !== undefined && rule !== 'zero') {
    for (const sum of sums) refuseAbsentYears(sum, ledger, cells);
    if (rule === 'missing') throw refusal(short[0]);
    for (const sum of sums) {
      const { dimension } = sum;
      if (dimension.role === 'position') {
        for (const cell of sparse ? [] : shortOf(sum))
          if (ledger.states[cell] === KNOWN || ledger.markAt(cell) === '-') marked.add(cell);
      } else if (dimension.role === 'region' || guessRole(dimension) === 'region') {
        const [cell] = shortOf(sum);
        if (cell !== undefined) throw refusal(cell, [sum]);
      }
    }
  }
  for (const cell of marked) ledger.states[cell] = ledger.stateOf(ABSENT);
  const first = short.find((cell) => !marked.has(cell));
  if (first !== undefined)
    notices.push(
      `Not every label of ${quoteAll(summed.map(({ name }) => name))} has a row in every group, first in ${ledger.describe(first)}. The rows that are there were summed.`,
    );
  return { sparse, lackingIn };
}
