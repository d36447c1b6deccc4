/** A user's table of multistate rates: its template and its reader. */
import Papa from 'papaparse';
import type { MultistateEvent, RateRecord } from '../../../wasm/multistate-types.ts';
import { OLDEST_AGE } from '../data/positions.ts';
import { SEXES } from '../data/table.ts';
import { Refusal } from '../refusal.ts';

/** One line of each kind. The values are made up. */
export const RATES_TEMPLATE = `sex,age,from,to,rate,year
female,20-24,CHLD,SIN0,0.15,
male,20-24,CHLD,SIN0,0.12,
female,0-79,,death,0.005,
female,80+,,death,0.09,
male,0-79,,death,0.007,
male,80+,,death,0.11,
female,20-39,SIN0,birth,0.02,
female,20-24,SIN0,emigration,0.02,
female,20-24,immigration,SIN0,1500,
`;

const EXITS: MultistateEvent[] = ['death', 'birth', 'emigration'];

type Row = Record<string, string | undefined>;

function readRecord(row: Row, valueColumn: string, place: string): RateRecord {
  const refuse = (column: string, expected: string) =>
    new Refusal(`${place} has "${row[column] ?? ''}" under ${column}, but needs ${expected}.`);
  const sex = (SEXES as readonly string[]).indexOf(row.sex?.toLowerCase() ?? '');
  if (sex < 0) throw refuse('sex', 'male or female');
  const age = /^(\d+)(?:-(\d+)|(\+))?$/.exec(row.age ?? '');
  if (!age) throw refuse('age', 'an age such as 37, 20-24 or 95+');
  const value = Number(row[valueColumn] || Number.NaN);
  if (!Number.isFinite(value)) throw refuse(valueColumn, 'a number with a decimal point');
  if (row.year && !/^\d{4}$/.test(row.year)) throw refuse('year', 'a year, or nothing');
  const { from = '', to = '' } = row;
  const exit = EXITS.find((event) => event === to);
  const event = exit ?? (from === 'immigration' ? 'immigration' : 'move');
  return {
    event,
    sex,
    firstAge: Number(age[1]),
    lastAge: age[3] ? OLDEST_AGE : Number(age[2] ?? age[1]),
    from: event === 'immigration' ? '' : from,
    to: exit ? '' : to,
    value,
    year: row.year ? Number(row.year) : null,
  };
}

/** A column `probability` in place of `rate` makes the values one-year probabilities. */
export function readRates(text: string, name: string): { rates: RateRecord[]; probabilities: boolean } {
  const { data, meta } = Papa.parse<Row>(text, {
    header: true,
    skipEmptyLines: 'greedy',
    transformHeader: (header) => header.trim().toLowerCase(),
    transform: (value) => value.trim(),
  });
  const columns = meta.fields ?? [];
  const probabilities = columns.includes('probability');
  if (probabilities && columns.includes('rate'))
    throw new Refusal(`${name} has the columns rate and probability. Keep one of them.`);
  const valueColumn = probabilities ? 'probability' : 'rate';
  const missing = ['sex', 'age', 'from', 'to', valueColumn].find((column) => !columns.includes(column));
  if (missing)
    throw new Refusal(
      `${name} has no column "${missing}". It needs sex, age, from, to, and rate or probability.`,
    );
  if (data.length === 0) throw new Refusal(`${name} has no rates under its header.`);
  return {
    rates: data.map((row, index) => readRecord(row, valueColumn, `Record ${index + 1} of ${name}`)),
    probabilities,
  };
}
