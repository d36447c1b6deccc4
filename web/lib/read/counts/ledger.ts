import { checkLimit, LIMITS } from '../limits.ts';
import type { AxisRole } from '../meaning/variables.ts';

export interface Axis {
  role: AxisRole;
  /** The table's own labels. They take the first slots. */
  names: string[];
  /** The slots after them, or -1: for persons whose label is not stated, and for the file's total. */
  unknown: number;
  total: number;
  size: number;
  stride: number;
}

export const KNOWN = 0;
/** The only name on the axis of sex in a table without it. */
export const BOTH = 'both';

/** The table with its totals beside it, and for each cell whether its count is known. */
export class Ledger {
  readonly axes: Axis[];
  /** Where a cell is a sum with a part that is not known, the sum of the other parts. */
  readonly values: Float64Array;
  /** `KNOWN`, or the place in `marks` of what the cell holds instead. */
  readonly states: Uint8Array;
  readonly marks = [''];
  /** The observation behind each cell, or -1. */
  readonly sources: Int32Array;

  constructor(axes: Omit<Axis, 'stride'>[]) {
    const size = axes.reduce((product, axis) => product * axis.size, 1);
    checkLimit(size, 2 * LIMITS.counts, 'combinations of region, year, sex, age and position');
    let stride = size;
    this.axes = axes.map((axis) => {
      stride /= axis.size;
      return { ...axis, stride };
    });
    this.values = new Float64Array(size);
    this.states = new Uint8Array(size);
    this.sources = new Int32Array(size).fill(-1);
  }

  axis(role: AxisRole): Axis {
    return this.axes.find((axis) => axis.role === role) as Axis;
  }

  stateOf(mark: string): number {
    const found = this.marks.indexOf(mark);
    return found >= 0 ? found : this.marks.length < 255 ? this.marks.push(mark) - 1 : 254;
  }

  markAt(cell: number): string {
    return this.marks[this.states[cell] ?? 0] ?? '';
  }

  slot(cell: number, axis: Axis): number {
    return Math.floor(cell / axis.stride) % axis.size;
  }

  /** Whether the cell belongs to the table itself, and is no total. */
  isInner(cell: number): boolean {
    return this.axes.every((axis) => this.slot(cell, axis) < axis.names.length);
  }

  /** Visits each line along an axis, by its first cell. */
  eachLine(axis: Axis, visit: (first: number) => void): void {
    for (let block = 0; block < this.values.length; block += axis.stride * axis.size)
      for (let first = block; first < block + axis.stride; first++) visit(first);
  }

  /** `Utrecht, 2020, female, age 20-24, SIN0`. */
  describe(cell: number): string {
    const parts = this.axes.map((axis) => {
      const slot = this.slot(cell, axis);
      const name = axis.names[slot];
      if (name === undefined)
        return slot === axis.total
          ? `all ${axis.role === 'sex' ? 'sexes' : `${axis.role}s`}`
          : `${axis.role} not stated`;
      return axis.role === 'age'
        ? `age ${name}`
        : name === 'ALL' || (axis.role === 'sex' && name === BOTH)
          ? ''
          : name;
    });
    return parts.filter(Boolean).join(', ');
  }
}
