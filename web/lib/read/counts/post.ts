import { SEXES } from '../../data/table.ts';
import { Refusal } from '../../refusal.ts';
import { ABSENT, type Dimension } from '../cube.ts';
import { POSITION_IDS } from '../labels/position-ids.ts';
import { type Context, isLeaf, type Meaning } from '../meaning/context.ts';
import type { Meanings } from '../meaning/interpret.ts';
import { holdsVariants } from '../meaning/roles.ts';
import { AXES, type AxisRole } from '../meaning/variables.ts';
import { cure, figure, quoteAll } from '../wording.ts';
import { type Absences, checkAbsences } from './absences.ts';
import { KNOWN, Ledger } from './ledger.ts';

function namesOnAxis(role: AxisRole, meanings: Meaning[], dimension?: Dimension): string[] {
  const names = [...new Set(meanings.filter(isLeaf))];
  if (role === 'sex') return [...SEXES];
  if (!dimension) return [role === 'position' ? 'ALL' : ''];
  if (role === 'year' || role === 'age')
    return names.sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10));
  if (role === 'region' || names.every((name) => dimension.labels.includes(name))) return names;
  const rank = (name: string) =>
    POSITION_IDS.includes(name) ? POSITION_IDS.indexOf(name) : POSITION_IDS.length;
  // Heads and a total give the others too.
  if (meanings.includes('total') && names.every((name) => /^HEAD\d?$/.test(name))) names.push('NONHEAD');
  return names.sort((a, b) => rank(a) - rank(b));
}

/** A number for each observation that is equal only where the cell and all the labels summed in it are. */
function identities(cells: Int32Array, summed: Dimension[]): Int32Array {
  return summed.reduce((ids, { index, labels }) => {
    const seen = new Map<number, number>();
    return ids.map((id, at) => {
      if (id < 0) return id;
      const key = id * labels.length + (index[at] ?? 0);
      if (!seen.has(key)) seen.set(key, seen.size);
      return seen.get(key) ?? 0;
    });
  }, cells);
}

function refuseDuplicates({ cube }: Context, ledger: Ledger, cells: Int32Array, summed: Dimension[]): void {
  const first = new Int32Array(summed.length > 0 ? cells.length : ledger.values.length).fill(-1);
  identities(cells, summed).forEach((id, at) => {
    if (id < 0) return;
    const earlier = first[id] ?? -1;
    first[id] = at;
    if (earlier < 0) return;
    const differing = cube.dimensions
      .filter(({ index }) => index[at] !== index[earlier])
      .map(({ name }) => name);
    const advice =
      differing.length > 0
        ? `They differ only in ${quoteAll(differing)}: check how that is read${cure('--role, --label')}.`
        : 'Remove the duplicate, or add the column that tells them apart.';
    throw new Refusal(
      `${ledger.describe(cells[at] ?? 0)} is there twice: in ${cube.placeOf(earlier)} and in ${cube.placeOf(at)}. ${advice}`,
    );
  });
}

export interface Posted extends Absences {
  ledger: Ledger;
  /** How many cells were read as zero on the user's word or by convention, by sign. */
  zeroed: Map<string, number>;
}

/** Puts each observation in its cell, adding up those that share one. */
export function post(context: Context, meanings: Meanings, values: Float64Array): Posted {
  const { cube, kept, options } = context;
  const plans = AXES.map((role) => {
    const dimension = cube.dimensions.find((candidate) => candidate.role === role);
    const own = (dimension && meanings.get(dimension)) ?? [];
    const names = namesOnAxis(role, own, dimension);
    if (names.length === 0) throw new Refusal(`No ${role} is left to read: all are totals or ignored.`);
    const slots = new Map(
      [...names, ...['unknown', 'total'].filter((extra) => own.includes(extra))].map((name, slot) => [
        name,
        slot,
      ]),
    );
    const axis = {
      role,
      names,
      unknown: slots.get('unknown') ?? -1,
      total: slots.get('total') ?? -1,
      size: slots.size,
    };
    return { dimension, axis, slots: own.map((meaning) => slots.get(meaning ?? 'ignore') ?? -1) };
  });
  const ledger = new Ledger(plans.map(({ axis }) => axis));
  const cells = new Int32Array(values.length).map((_, at) => (kept[at] ? 0 : -1));
  plans.forEach(({ dimension, slots }, which) => {
    const stride = ledger.axes[which]?.stride ?? 0;
    dimension?.index.forEach((label, at) => {
      const [slot, cell] = [slots[label] ?? -1, cells[at] ?? -1];
      cells[at] = slot < 0 || cell < 0 ? -1 : cell + slot * stride;
    });
  });
  const summed = [...meanings].flatMap(([dimension, own]) => {
    const used = own.filter((meaning) => isLeaf(meaning) || meaning === 'unknown');
    if (new Set(used).size === used.length || ['year', 'sex', 'age'].includes(dimension.role ?? ''))
      return [];
    // Variants may follow one another, as estimates and a projection do, but two in one cell are duplicates.
    return dimension.role === 'other' && holdsVariants(dimension) ? [] : [dimension];
  });
  refuseDuplicates(context, ledger, cells, summed);

  const zeroed = new Map<string, number>();
  const rules = new Map(Object.entries(options.marks ?? {}));
  /** Of several signs in one sum, the one that is least readily read as zero stands for the cell. */
  const weight = (mark: string) => (rules.get(mark) === 'missing' ? 2 : mark === '-' ? 0 : 1);
  ledger.states.fill(ledger.stateOf(ABSENT));
  cells.forEach((cell, at) => {
    if (cell < 0) return;
    const value = values[at] ?? 0;
    if (value < 0)
      throw new Refusal(
        `The count in ${cube.placeOf(at)} (${ledger.describe(cell)}) is negative: ${figure(value)}.`,
      );
    if (value > 1e13)
      throw new Refusal(
        `The count in ${cube.placeOf(at)} (${ledger.describe(cell)}) is too large to be a number of persons.`,
      );
    if ((ledger.sources[cell] ?? 0) < 0) [ledger.sources[cell], ledger.states[cell]] = [at, KNOWN];
    if (!Number.isNaN(value)) ledger.values[cell] = (ledger.values[cell] ?? 0) + value;
    else {
      const mark = cube.markAt(at);
      if (rules.get(mark) === 'zero') zeroed.set(mark, (zeroed.get(mark) ?? 0) + 1);
      else if (ledger.states[cell] === KNOWN || weight(mark) >= weight(ledger.markAt(cell)))
        [ledger.sources[cell], ledger.states[cell]] = [at, ledger.stateOf(mark)];
    }
  });
  return { ledger, zeroed, ...checkAbsences(context, meanings, ledger, cells, summed) };
}
