import { Refusal } from '../../refusal.ts';
import { counted, cure, figure, list } from '../wording.ts';
import { type Axis, KNOWN, type Ledger } from './ledger.ts';

/** One line of parts against its total. */
export interface Line {
  total: number;
  /** The total less the parts that are known. */
  rest: number;
  /** The cells whose counts are not known. */
  open: number[];
  /** What rounding can explain. */
  slack: number;
}

export function eachTotal(
  ledger: Ledger,
  axis: Axis,
  unit: number,
  visit: (line: Line, cell: number) => void,
): void {
  if (axis.total < 0) return;
  ledger.eachLine(axis, (first) => {
    const totalCell = first + axis.total * axis.stride;
    if (ledger.states[totalCell] !== KNOWN) return;
    const total = ledger.values[totalCell] ?? 0;
    const open: number[] = [];
    let rest = total;
    for (let slot = 0; slot < axis.total; slot++) {
      const cell = first + slot * axis.stride;
      rest -= ledger.values[cell] ?? 0;
      if (ledger.states[cell] !== KNOWN && slot !== axis.unknown) open.push(cell);
    }
    visit({ total, rest, open, slack: (unit * axis.size) / 2 }, totalCell);
  });
}

/** Whether the parts make up the total, as far as the complete lines show. */
export function addsUp(ledger: Ledger, axis: Axis, unit: number): boolean {
  let [lines, agreeing] = [0, 0];
  eachTotal(ledger, axis, unit, ({ total, rest, open, slack }) => {
    if (open.length > 0 && Math.abs(rest) > slack) return;
    lines++;
    if (Math.abs(rest) <= slack + 0.001 * total) agreeing++;
  });
  return lines > 0 && agreeing >= 0.9 * lines;
}

/** Shares of each age and sex group add up over positions only. */
export function holdsShares(ledger: Ledger): boolean {
  const axis = ledger.axis('position');
  let shares = axis.names.length > 1;
  ledger.eachLine(axis, (first) => {
    const sum = axis.names.reduce((all, _, slot) => all + (ledger.values[first + slot] ?? 0), 0);
    shares &&= sum === 0 || Math.abs(sum - 1) < 0.02 || Math.abs(sum - 100) < 1;
  });
  return shares;
}

/** The file's own total for the region and year that start at a cell, if it has one over sexes, ages or positions. */
export function statedTotal(ledger: Ledger, first: number): number | undefined {
  const within = ledger.axes.slice(2);
  if (within.every(({ total }) => total < 0)) return undefined;
  const cells = within.reduce(
    (starts, { total, size, stride }) =>
      starts.flatMap((cell) =>
        total >= 0 ? cell + total * stride : Array.from({ length: size }, (_, slot) => cell + slot * stride),
      ),
    [first],
  );
  const isGiven =
    cells.every((cell) => ledger.states[cell] === KNOWN) &&
    cells.some((cell) => (ledger.sources[cell] ?? -1) >= 0);
  return isGiven ? cells.reduce((sum, cell) => sum + (ledger.values[cell] ?? 0), 0) : undefined;
}

const PLURALS = { region: 'regions', year: 'years', sex: 'sexes', age: 'ages', position: 'positions' };

/** Compares the table with the file's totals. Parts far above their total mean that something is counted twice. */
export function checkTotals(ledger: Ledger, axes: Axis[], unit: number): string[] {
  const notices: string[] = [];
  const agreeing: string[] = [];
  for (const axis of axes) {
    const parts = PLURALS[axis.role];
    let [lines, off, sum, net] = [0, 0, 0, 0];
    let worst = { cell: 0, rest: 0, total: 0 };
    eachTotal(ledger, axis, unit, ({ total, rest, open, slack }, cell) => {
      if (open.length > 0) return;
      [lines, sum] = [lines + 1, sum + total];
      if (Math.abs(rest) <= slack) return;
      [off, net] = [off + 1, net + rest];
      if (Math.abs(rest) > Math.abs(worst.rest)) worst = { cell, rest, total };
    });
    const example = `for ${ledger.describe(worst.cell)} the total is ${figure(worst.total)} and the ${parts} add up to ${figure(worst.total - worst.rest)}`;
    if (-net > 0.02 * sum)
      throw new Refusal(
        `The ${parts} add up to more than the file’s total: ${example}. A count is wrong, or a subtotal would be counted twice; mark it as one${cure('--label LABEL=subtotal')}.`,
      );
    if (net > 0.02 * sum)
      notices.push(
        `The ${parts} cover only ${Math.round(100 - (100 * net) / sum)}% of the file’s total: ${example}. The rest is not in the table.`,
      );
    else if (off > 0)
      notices.push(
        `${figure(off)} of ${counted(lines, 'total')} over ${parts} differ from their parts by more than rounding. At worst, ${example}. The parts were used.`,
      );
    else if (lines > 0) agreeing.push(parts);
  }
  if (agreeing.length > 0)
    notices.push(
      `The file’s totals over ${list(agreeing)} agree with their parts, and were not counted again.`,
    );
  return notices;
}
