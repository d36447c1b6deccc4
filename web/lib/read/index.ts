import Papa from 'papaparse';
import { cellIndex, emptyTable, SEXES, type Sex, type Table } from '../data/table.ts';
import { Refusal } from '../refusal.ts';
import type { ReadOptions } from './options.ts';

export type { ReadOptions };

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export interface Reading {
  table: Table;
  notices: string[];
}

/** Reads tidy tables: `[region,]year,sex,age,position,count`. */
export async function readTable(files: InputFile[], options: ReadOptions = {}): Promise<Reading> {
  const rows = files.flatMap(
    (file) =>
      Papa.parse<Record<string, string>>(new TextDecoder(options.encoding).decode(file.bytes), {
        header: true,
        skipEmptyLines: true,
      }).data,
  );
  const distinct = (column: string) => [...new Set(rows.map((row) => row[column] ?? ''))];
  const numbers = (column: string) => distinct(column).map((text) => Number.parseInt(text, 10));
  const table = emptyTable({
    regions: distinct('region'),
    years: numbers('year').sort((a, b) => a - b),
    ages: numbers('age').sort((a, b) => a - b),
    positions: distinct('position'),
  });
  table.counts.fill(Number.NaN);
  for (const row of rows)
    table.counts[
      cellIndex(table, {
        region: table.regions.indexOf(row.region ?? ''),
        year: table.years.indexOf(Number(row.year)),
        sex: SEXES.indexOf(row.sex as Sex),
        age: table.ages.indexOf(Number.parseInt(row.age ?? '', 10)),
        position: table.positions.indexOf(row.position ?? ''),
      })
    ] = Number.parseFloat(row.count ?? '');
  if (rows.length === 0 || rows.length !== table.counts.length || !table.counts.every((count) => count >= 0))
    throw new Refusal('Expected a complete table with the columns year, sex, age, position and count.');
  return { table, notices: [] };
}
