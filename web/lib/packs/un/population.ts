/** One country's file of population by single age at 1 July. */
import Papa from 'papaparse';
import { emptyTable, type Table } from '../../data/table.ts';
import { range } from '../../data/table-builder.ts';
import { Refusal } from '../../refusal.ts';
import { type Row, readSheet, type WorldFiles } from './world-files.ts';

export const FIRST_YEAR = 1950;
/** The UN's estimates end, and its forecast starts, on 1 January of this year. */
export const JUMP_OFF = 2024;
const LAST_YEAR = 2100;
const AGES = range(0, 100);
const CELLS = 2 * AGES.length;
/** A mid-year total may differ this much from the mean of the year's start and end. */
const LARGEST_GAP = 0.02;

/** By [year from 1950][sex and age]. */
export type MidYear = number[][];

export function readMidYear(bytes: Uint8Array, iso: string): MidYear {
  const name = `The population file of un:${iso}`;
  const { data } = Papa.parse<Record<string, string>>(new TextDecoder().decode(bytes), {
    header: true,
    skipEmptyLines: true,
  });
  const years = range(FIRST_YEAR, LAST_YEAR).map(() => new Array<number>(CELLS).fill(Number.NaN));
  data.forEach((row, index) => {
    const year = years[Number(row.year) - FIRST_YEAR];
    const sex = ['1', '2'].indexOf(row.gender ?? '');
    const age = AGES.indexOf(Number.parseInt(row.age ?? '', 10));
    const persons = Number(row.population || Number.NaN);
    if (row.country !== iso || !year || sex < 0 || age < 0 || !(persons >= 0))
      throw new Refusal(
        `${name} does not have the expected country, age, gender, year and population in line ${index + 2}.`,
      );
    year[sex * AGES.length + age] = persons;
  });
  const incomplete = years.findIndex((cells) => cells.some(Number.isNaN));
  if (incomplete >= 0) throw new Refusal(`${name} lacks some ages in ${FIRST_YEAR + incomplete}.`);
  return years;
}

export function total(counts: Iterable<number>): number {
  return [...counts].reduce((sum, count) => sum + count, 0);
}

/** Each 1 January lies half way between two counts at 1 July, so the first is that of 1951. */
export function januaryTable(midYear: MidYear): Table {
  const table = emptyTable({
    regions: [''],
    years: range(FIRST_YEAR + 1, JUMP_OFF),
    ages: AGES,
    positions: ['ALL'],
  });
  const counts = midYear.flat();
  table.counts = table.counts.map((_, index) =>
    Math.round(((counts[index] ?? 0) + (counts[index + CELLS] ?? 0)) / 2),
  );
  return table;
}

/**
 * The UN's files number their countries, and the population file has letters. The country is the one whose
 * median forecast the file follows, which also checks a file that has no pinned checksum.
 */
export function findCountry(midYear: MidYear, files: WorldFiles, iso: string): Row {
  const { years, rows } = readSheet(files, 'popprojMed');
  const totals = years.slice(1).map((year) => total(midYear[year - FIRST_YEAR] ?? []));
  const gap = ({ values }: Row) =>
    Math.max(
      ...totals.map((persons, index) =>
        Math.abs((2 * persons) / (1000 * total(values.slice(index, index + 2))) - 1),
      ),
    );
  const nearest = rows.reduce((best, row) => (gap(row) < gap(best) ? row : best));
  if (!(gap(nearest) <= LARGEST_GAP))
    throw new Refusal(
      `The population file of un:${iso} agrees with no country's forecast in World Population Prospects 2024.`,
    );
  return nearest;
}
