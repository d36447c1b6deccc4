import { ageLabel, type Table } from '../../data/table.ts';
import { Refusal } from '../../refusal.ts';
import type { Context } from '../meaning/context.ts';
import type { Meanings } from '../meaning/interpret.ts';
import { scaledValues } from '../meaning/units.ts';
import { BREAK, FORECAST } from '../status.ts';
import { cure, figure, list, quote } from '../wording.ts';
import { KNOWN, type Ledger } from './ledger.ts';
import { Gaps, gapMessage, markName } from './missing.ts';
import { type Posted, post } from './post.ts';
import { axesFor, type Observed, reshape, tableOf } from './reshape.ts';
import { roundingUnit } from './rounding.ts';
import { checkTotals, holdsShares, statedTotal } from './totals.ts';

export interface StatedTotal {
  region: string;
  year: number;
  total: number;
}

export interface Tabulated {
  table: Table;
  /** The totals that the file itself gives. */
  stated: StatedTotal[];
  /** The first year that the file marks as projected. */
  projectedFrom?: number | undefined;
}

/** A last group that reaches this age holds nearly everybody who is older, and so counts as open. */
const OLDEST_CLOSED = 99;

function ageNotices(ledger: Ledger, ofPersons: boolean): string[] {
  const { names } = ledger.axis('age');
  const [first, last] = [Number.parseInt(names[0] ?? '', 10), names.at(-1) ?? ''];
  const notices: string[] = [];
  if (first > 0 && ofPersons)
    notices.push(`The table starts at age ${first}: younger persons are not in it.`);
  if (!last.endsWith('+'))
    notices.push(
      `The oldest age group is ${last}. Anyone older is not in the table, and a forecast of the population treats that group as ${Number.parseInt(last, 10)}+.`,
    );
  for (const axis of ledger.axes.filter(({ unknown }) => unknown >= 0)) {
    let persons = 0;
    ledger.eachLine(axis, (cell) => {
      if (ledger.isInner(cell)) persons += ledger.values[cell + axis.unknown * axis.stride] ?? 0;
    });
    if (persons > 0)
      notices.push(
        `Persons whose ${axis.role} is not stated were left out: ${figure(persons)} over all years and regions.`,
      );
  }
  return notices;
}

/** For each region and year, whether it has counts. Totals alone are none: some offices give nothing else for the early years. */
function filledSlices(ledger: Ledger): Uint8Array {
  const [regions, years] = [ledger.axis('region'), ledger.axis('year')];
  const within = ledger.axes.slice(2);
  const [COUNTS, PERSONS] = [1, 2];
  const found = new Uint8Array(regions.size * years.size);
  ledger.states.forEach((state, cell) => {
    const slice = Math.floor(cell / years.stride);
    const level = (ledger.values[cell] ?? 0) > 0 ? PERSONS : state === KNOWN ? COUNTS : 0;
    if (level > (found[slice] ?? 0) && within.every((axis) => ledger.slot(cell, axis) < axis.names.length))
      found[slice] = level;
  });
  // A year in which a region has nobody is one in which it did not exist.
  for (let start = 0; start < found.length; start += years.size) {
    const own = found.subarray(start, start + years.size);
    if (own.includes(PERSONS)) own.set(own.map((level) => Number(level === PERSONS)));
  }
  return found;
}

function lossNotice(ledger: Ledger, filled: Uint8Array): string[] {
  const [regions, years] = [ledger.axis('region'), ledger.axis('year')];
  const marks = new Set<string>();
  const lost = regions.names.map((_, region) =>
    years.names.filter((_, year) => {
      const slice = region * years.size + year;
      if (!filled[slice]) marks.add(ledger.markAt(slice * years.stride));
      return !filled[slice];
    }),
  );
  const everywhere = years.names.filter((year) => lost.every((own) => own.includes(year)));
  const places = regions.names.flatMap((name, region) => {
    const own = lost[region]?.filter((year) => !everywhere.includes(year)) ?? [];
    if (own.length === 0) return [];
    return lost[region]?.length === years.names.length ? quote(name) : `${quote(name)} in ${list(own, 3)}`;
  });
  const all = [
    ...(everywhere.length > 0 ? [`the year${everywhere.length > 1 ? 's' : ''} ${list(everywhere, 8)}`] : []),
    ...places.slice(0, 8),
  ];
  if (all.length === 0) return [];
  return [
    `${list([...marks].map((mark) => (mark ? markName(mark) : 'Zeros')))} were read as missing where they fill a whole year of a region. Left out for that reason: ${all.join('; ')}${places.length > 8 ? `; and ${places.length - 8} more regions` : ''}.`,
  ];
}

/** The years with a break, by region, and the first year in which most counts are projected. */
function flaggedYears({ cube }: Context, { ledger, cells }: Posted) {
  const [regions, years] = [ledger.axis('region'), ledger.axis('year')];
  const breaks = new Map<number, Set<number>>();
  const balance = years.names.map(() => 0);
  cube.statuses?.forEach((status, at) => {
    const cell = cells[at] ?? -1;
    if (cell < 0 || (Number.isNaN(cube.values[at]) && !(status & BREAK))) return;
    const [region, year] = [ledger.slot(cell, regions), ledger.slot(cell, years)];
    if (status & BREAK)
      breaks.set(region, (breaks.get(region) ?? new Set<number>()).add(Number(years.names[year])));
    balance[year] = (balance[year] ?? 0) + (status & FORECAST ? 1 : -1);
  });
  const first = years.names[balance.findIndex((sum) => sum > 0)];
  return { breaks, projectedFrom: first === undefined ? undefined : Number(first) };
}

/** From observations whose labels are understood to a table in which each region has its own years, complete. */
export function tabulate(context: Context, meanings: Meanings): Tabulated {
  const { notices, cube, holds } = context;
  const posted = post(context, meanings, holds === 'rates' ? cube.values : scaledValues(context));
  const { ledger, joinedAges } = posted;
  const [regions, years, sexes, ages, positions] = [
    ledger.axis('region'),
    ledger.axis('year'),
    ledger.axis('sex'),
    ledger.axis('age'),
    ledger.axis('position'),
  ];
  const filled = filledSlices(ledger);
  if (!filled.some((isFilled, slice) => isFilled && slice < regions.names.length * years.size))
    throw new Refusal('The table has no counts by sex and age: its cells are empty, or hold totals only.');
  const unit = roundingUnit(ledger.values);
  const isShares = holdsShares(ledger);
  const additive = isShares || !context.isAdditive ? [positions] : [positions, ages, sexes, regions];
  const gaps = new Gaps(posted, context.options, (cell) => !filled[Math.floor(cell / years.stride)]);
  gaps.decide(additive, unit);

  const { breaks, projectedFrom } = flaggedYears(context, posted);
  const observed = regions.names.map(
    (region, at): Observed => ({
      region,
      years: years.names.filter((_, year) => filled[at * years.size + year]).map(Number),
      breaks: [...(breaks.get(at) ?? [])],
    }),
  );
  const sexless = sexes.names.length === 1;
  const starts = ages.names.map((name) => Number.parseInt(name, 10));
  const oldest = Number(/\d+$/.exec(ages.names.at(-1) ?? '')?.[0]);
  const places = new Map(regions.names.map((name, at) => [name, at]));
  const open: number[] = [];
  const stated: StatedTotal[] = [];
  const half = sexless ? 0.5 : 1;
  const fine = tableOf(
    axesFor(
      observed,
      { ages: starts, positions: positions.names, ...(oldest < OLDEST_CLOSED && { oldest }) },
      sexless,
    ),
    (region, year) => {
      const first =
        (places.get(region) ?? 0) * regions.stride + years.names.indexOf(`${year}`) * years.stride;
      const total = additive.length > 1 ? statedTotal(ledger, first) : undefined;
      if (total !== undefined) stated.push({ region, year, total });
      const counts = new Float64Array(2 * starts.length * positions.names.length);
      let to = 0;
      for (let sex = 0; sex < 2; sex++)
        for (let age = 0; age < starts.length; age++)
          for (let position = 0; position < positions.names.length; position++) {
            const cell = first + (sexless ? 0 : sex) * sexes.stride + age * ages.stride + position;
            if (ledger.states[cell] !== KNOWN && !(sexless && sex > 0)) open.push(cell);
            counts[to++] = half * (ledger.values[cell] ?? 0);
          }
      return counts;
    },
  );
  if (open.length > 0) throw new Refusal(gapMessage(posted, open, cube.placeOf));
  if (holds === 'ratios' && !isShares)
    throw new Refusal(
      `The numbers are rates or percentages, not counts${context.because && `, says ${quote(context.because)}`}. Export the counts. If they are headship rates, or counts after all, say so${cure('--holds rates|persons')}.`,
    );

  const shared = starts.filter((_, age) => !joinedAges.has(age));
  if (joinedAges.size > 0 && !context.isAdditive)
    throw new Refusal(
      `The rates have different age groups in different years, and cannot be added up. Keep years that are alike${cure('--years')}.`,
    );
  if (joinedAges.size > 0)
    notices.push(
      `The age groups differ between years or regions, and were brought to the ${shared.length} that all share: ${list(
        shared.map((_, at) => ageLabel(shared, at)),
        30,
      )}.`,
    );
  const table = (joinedAges.size > 0 && reshape(fine, { ages: shared })) || fine;
  notices.push(
    ...lossNotice(ledger, filled),
    ...gaps.notices(),
    ...ageNotices(ledger, holds === 'persons'),
    ...checkTotals(ledger, additive, unit),
  );
  return { table, stated, projectedFrom };
}
