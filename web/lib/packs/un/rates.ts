/** One country's rates, as the UN gives them. Only units and the number of digits change. */
import type { AgeSchedule, PopulationRates } from '../../../../wasm/population-types.ts';
import type { Table } from '../../data/table.ts';
import { JUMP_OFF, total } from './population.ts';
import type { WorldFile } from './sources.ts';
import { readSheet, type WorldFiles } from './world-files.ts';

const PERIOD_LENGTH = 5;
const END_OF_FERTILITY = 50;

type Convert = (value: number) => number;
// Adding 0 turns -0, which JSON cannot hold, into 0.
const thousands: Convert = (value) => Math.round(value * 1000) + 0;
const fourDigits: Convert = (value) => Number(value.toPrecision(4));

export function countryRates(files: WorldFiles, code: number, table: Table): PopulationRates {
  const sheet = (file: WorldFile) => readSheet(files, file, code);
  const values = (file: WorldFile, convert: Convert) =>
    sheet(file).rows.flatMap((row) => row.values.map(convert));
  const yearly = (observed: WorldFile, forecast: WorldFile, convert: Convert) => ({
    firstYear: sheet(observed).years[0] ?? 0,
    values: [...values(observed, convert), ...values(forecast, convert)],
  });
  const between = (stem: 'tfr' | 'e0M' | 'e0F' | 'migration' | 'pop', convert: Convert) => ({
    lower: values(`${stem}proj80l`, convert),
    upper: values(`${stem}proj80u`, convert),
  });
  const byAge = (bySex: [WorldFile, ...WorldFile[]], convert: Convert, emptyFrom?: number): AgeSchedule => {
    const { years, rows } = sheet(bySex[0]);
    const all = [...rows, ...bySex.slice(1).flatMap((file) => sheet(file).rows)];
    const closed = emptyFrom === undefined;
    return {
      periods: years,
      periodLength: PERIOD_LENGTH,
      ages: [...rows.map((row) => row.age), ...(closed ? [] : [emptyFrom])],
      values: years.flatMap((_, period) => [
        ...all.map((row) => convert(row.values[period] ?? 0)),
        ...(closed ? [] : [0]),
      ]),
    };
  };
  const cells = table.counts.length / table.years.length;
  const observed = table.years.map((_, year) =>
    total(table.counts.subarray(year * cells, (year + 1) * cells)),
  );
  return {
    name: sheet('popprojMed').rows[0]?.name ?? '',
    firstForecastYear: JUMP_OFF,
    // The UN's totals are at 31 December, which is the next 1 January.
    population: { firstYear: table.years[0] ?? 0, values: [...observed, ...values('popprojMed', thousands)] },
    totalFertility: yearly('tfr', 'tfrprojMed', fourDigits),
    maleLifeExpectancy: yearly('e0M', 'e0Mproj', fourDigits),
    femaleLifeExpectancy: yearly('e0F', 'e0Fproj', fourDigits),
    netMigration: yearly('migration', 'migrationprojMed', thousands),
    boysPerGirl: {
      firstYear: sheet('sexRatio5').years[0] ?? 0,
      values: values('sexRatio5', fourDigits).flatMap((ratio) =>
        new Array<number>(PERIOD_LENGTH).fill(ratio),
      ),
    },
    deathRates: byAge(['mxM5', 'mxF5'], fourDigits),
    fertility: byAge(['percentASFR55'], fourDigits, END_OF_FERTILITY),
    migration: byAge(['migrationM5', 'migrationF5'], thousands),
    fertilityBounds: between('tfr', fourDigits),
    maleLifeExpectancyBounds: between('e0M', fourDigits),
    femaleLifeExpectancyBounds: between('e0F', fourDigits),
    migrationBounds: between('migration', thousands),
    populationBounds: between('pop', thousands),
  };
}
