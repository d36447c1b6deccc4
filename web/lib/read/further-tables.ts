/** The tables that a forecast may take besides its own: a population forecast, and transition rates. */

import { OLDEST_AGE } from '../data/positions.ts';
import { cellCount, cellIndex, emptyTable, SEXES, type Table, tidyRows } from '../data/table.ts';
import { isRefusal, Refusal } from '../refusal.ts';
import type { Multistate } from '../scenario/schema.ts';
import { savedText } from '../unicode.ts';
import { type InputFile, readTable } from './index.ts';
import { checkLimit, LIMITS } from './limits.ts';
import { POPULATION_PATHS, type RecordOf, TRANSITION_RATES } from './record-columns.ts';
import { readRecords } from './records.ts';

function pathsTable(records: RecordOf<typeof POPULATION_PATHS>[], name: string): Table {
  const ascending = (key: 'year' | 'age') =>
    [...new Set(records.map((record) => record[key]))].sort((a, b) => a - b);
  const paths = new Map([...new Set(records.map(({ path }) => path))].map((path, index) => [path, index]));
  const axes = {
    regions: [...paths.keys()],
    years: ascending('year'),
    ages: ascending('age'),
    positions: ['ALL'],
  };
  checkLimit(cellCount(axes), LIMITS.counts, 'counts');
  const table = emptyTable(axes);
  table.counts.fill(Number.NaN);
  for (const { path, year, sex, age, value } of records)
    table.counts[
      cellIndex(table, {
        region: paths.get(path) ?? 0,
        year: axes.years.indexOf(year),
        sex: SEXES.indexOf(sex),
        age: axes.ages.indexOf(age),
        position: 0,
      })
    ] = value;
  for (const { region, year, sex, age, count } of tidyRows(table))
    if (Number.isNaN(count))
      throw new Refusal(`${name}: path ${region} has no count for ${year}, ${sex}, ${age}.`);
  return table;
}

/** With a column of paths, each path becomes a region of the table. Without one, it is an official forecast. */
export async function readPopulationForecast(
  file: InputFile,
): Promise<{ id: 'official' | 'paths'; table: Table; notices: string[] }> {
  try {
    const { records, notices } = await readRecords([file], POPULATION_PATHS);
    return { id: 'paths', table: pathsTable(records, file.name), notices };
  } catch (error) {
    // Only a fault in a table that has paths is final. The general reader has the better message for the rest.
    const head = savedText(file.bytes.subarray(0, 2000));
    if (
      !isRefusal(error) ||
      new RegExp(`(^|[\\n,;\\t"])(path|${POPULATION_PATHS.path.names.join('|')})[",;\\t]`, 'i').test(head)
    )
      throw error;
    const { table, notices } = await readTable([file]);
    return { id: 'official', table, notices };
  }
}

const EXITS = ['death', 'birth', 'emigration'] as const;

/** Numbers that the file calls probabilities are one-year probabilities. */
export async function readTransitionRates(
  file: InputFile,
): Promise<Pick<Multistate, 'rates' | 'probabilities'> & { notices: string[] }> {
  const { records, notices, captions } = await readRecords([file], TRANSITION_RATES);
  const rates = records.map(({ from, to, sex, age, year, value }): Multistate['rates'][number] => {
    const exit = EXITS.find((event) => event === to.toLowerCase());
    const arrives = from.toLowerCase() === 'immigration';
    const [firstAge = 0, lastAge = firstAge] = age.replace('+', `-${OLDEST_AGE}`).split('-').map(Number);
    return {
      event: exit ?? (arrives ? 'immigration' : 'move'),
      sex: sex === 'male' ? 0 : 1,
      firstAge,
      lastAge,
      from: arrives || from.toLowerCase() === 'any' ? '' : from,
      to: exit ? '' : to,
      value,
      year: year ?? null,
    };
  });
  if (rates.length === 0) throw new Refusal(`${file.name} has no rates.`);
  const probabilities = captions.some((caption) => /probabilit/i.test(caption));
  return {
    rates,
    probabilities,
    notices: [
      ...notices,
      `The numbers in ${file.name} were read as ${probabilities ? 'one-year probabilities' : 'yearly rates'}.`,
    ],
  };
}
