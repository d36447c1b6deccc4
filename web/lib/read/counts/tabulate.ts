import { cellIndex, emptyTable, type Table } from '../../data/table.ts';
import { Refusal } from '../../refusal.ts';
import { ABSENT } from '../cube.ts';
import type { Context } from '../meaning/context.ts';
import type { Meanings } from '../meaning/interpret.ts';
import { scaledValues } from '../meaning/units.ts';
import { cure, figure, list, quoteAll } from '../wording.ts';
import { KNOWN, type Ledger } from './ledger.ts';
import { Gaps, gapMessage, markName } from './missing.ts';
import { post } from './post.ts';
import { checkTotals, holdsShares, roundingUnit } from './totals.ts';

const indices = (names: string[]) => names.map((_, at) => at);

/** The most regions by years in which no combination is lacking: drops whichever has the largest share of holes. */
function completeBlock(
  regions: number[],
  years: number[],
  isLacking: (region: number, year: number) => boolean,
) {
  let kept = {
    regions: regions.filter((r) => years.some((y) => !isLacking(r, y))),
    years: years.filter((y) => regions.some((r) => !isLacking(r, y))),
  };
  for (;;) {
    const { regions, years } = kept;
    const byRegion = regions.map((r) => years.filter((y) => isLacking(r, y)).length / years.length);
    const byYear = years.map((y) => regions.filter((r) => isLacking(r, y)).length / regions.length);
    const [worstRegion = 0, worstYear = 0] = [byRegion, byYear].map((shares) =>
      shares.reduce((a, b) => Math.max(a, b), 0),
    );
    if (worstRegion === 0) return kept;
    kept =
      worstRegion >= worstYear
        ? { years, regions: regions.filter((_, at) => byRegion[at] !== worstRegion) }
        : { regions, years: years.filter((_, at) => byYear[at] !== worstYear) };
    if (kept.regions.length === 0)
      return { regions: regions.slice(0, 1), years: years.filter((y) => !isLacking(regions[0] ?? 0, y)) };
  }
}

function ageNotices(ledger: Ledger): string[] {
  const { names } = ledger.axis('age');
  const [first, last] = [Number.parseInt(names[0] ?? '', 10), names.at(-1) ?? ''];
  const notices: string[] = [];
  if (first > 0) notices.push(`The table starts at age ${first}: younger persons are not in it.`);
  if (!last.endsWith('+'))
    notices.push(
      `The oldest age group, ${last}, was read as ${Number.parseInt(last, 10)}+. Anyone older is not in the table.`,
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

/** From observations whose labels are understood to a complete table. */
export function tabulate(context: Context, meanings: Meanings): Table {
  const { notices, cube } = context;
  const posted = post(context, meanings, scaledValues(context));
  const { ledger } = posted;
  const [regions, years, sexes, ages, positions] = [
    ledger.axis('region'),
    ledger.axis('year'),
    ledger.axis('sex'),
    ledger.axis('age'),
    ledger.axis('position'),
  ];
  const sliceOf = (cell: number) => Math.floor(cell / years.stride);
  const filled = new Uint8Array(regions.size * years.size);
  const emptyMarks = new Set<string>();
  // Totals alone do not fill a region and year: some offices give nothing else for the early years.
  ledger.states.forEach((state, cell) => {
    if (
      !filled[sliceOf(cell)] &&
      (state === KNOWN || (ledger.values[cell] ?? 0) > 0) &&
      ledger.slot(cell, sexes) < 2 &&
      ledger.slot(cell, ages) < ages.names.length &&
      ledger.slot(cell, positions) < positions.names.length
    )
      filled[sliceOf(cell)] = 1;
  });
  const unit = roundingUnit(ledger.values);
  const additive = holdsShares(ledger) ? [positions] : [positions, ages, sexes, regions];
  const gaps = new Gaps(posted, context.options, (cell) => !filled[sliceOf(cell)]);
  gaps.decide(additive, unit);

  const block = completeBlock(
    indices(regions.names),
    indices(years.names),
    (region, year) => !filled[region * years.size + year],
  );
  if (block.regions.length === 0 || block.years.length === 0)
    throw new Refusal('The table has no counts by sex and age: its cells are empty, or hold totals only.');
  const table = emptyTable({
    regions: block.regions.map((region) => regions.names[region] ?? ''),
    years: block.years.map((year) => Number(years.names[year])),
    ages: ages.names.map((name) => Number.parseInt(name, 10)),
    positions: positions.names,
  });
  const open: number[] = [];
  block.regions.forEach((fromRegion, region) => {
    block.years.forEach((fromYear, year) => {
      let to = cellIndex(table, { region, year, sex: 0, age: 0, position: 0 });
      for (let sex = 0; sex < 2; sex++)
        for (let age = 0; age < ages.names.length; age++)
          for (let position = 0; position < positions.names.length; position++) {
            const cell =
              fromRegion * regions.stride +
              fromYear * years.stride +
              sex * sexes.stride +
              age * ages.stride +
              position;
            if (ledger.states[cell] !== KNOWN) open.push(cell);
            table.counts[to++] = ledger.values[cell] ?? 0;
          }
    });
  });
  if (open.length > 0) throw new Refusal(gapMessage(posted, open, cube.placeOf));

  filled.forEach((isFilled, slice) => {
    if (!isFilled && slice < regions.names.length * years.size)
      emptyMarks.add(ledger.markAt(slice * years.stride) || ABSENT);
  });
  const [keptRegions, keptYears] = [new Set(block.regions), new Set(block.years)];
  const lostYears = years.names.filter((_, year) => !keptYears.has(year));
  const lostRegions = regions.names.filter((_, region) => !keptRegions.has(region));
  const lost = [
    lostYears.length > 0 && `${lostYears.length > 1 ? 'the years' : 'the year'} ${list(lostYears, 8)}`,
    lostRegions.length > 0 && quoteAll(lostRegions, 8),
  ].filter(Boolean);
  if (lost.length > 0)
    notices.push(
      `${list([...emptyMarks].map(markName))} were read as missing where they fill a whole year of a region. Left out for that reason: ${lost.join('; ')}${cure('--years, --keep-region')}.`,
    );
  notices.push(...gaps.notices(), ...ageNotices(ledger), ...checkTotals(ledger, additive, unit));
  return table;
}
