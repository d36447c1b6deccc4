/** The UN's files and the population engine, for tests and for scripts/calibrate-population.mjs. */
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import createModule from '../../../wasm/generated/hearthcast.js';
import type { PopulationOptions, PopulationReport } from '../../../wasm/population-types.ts';
import type { Grid } from '../../../wasm/types.ts';
import { unpackTable } from '../../../web/lib/data/packed-table.ts';
import { unRecipe } from '../../../web/lib/packs/un/recipes.ts';

const ROOT = resolve(import.meta.dirname, '../../..');
export const SHARED_DATA = resolve(ROOT, '../shared/data');
const SOURCES = process.env.HEARTHCAST_DATA ?? join(SHARED_DATA, 'sources');
export const HAS_SOURCES = existsSync(join(SOURCES, 'un'));

const compiled = new WebAssembly.Module(readFileSync(join(ROOT, 'wasm/generated/hearthcast.wasm')));
const bindings = await createModule({
  locateFile: (name) => name,
  instantiateWasm(imports, done) {
    WebAssembly.instantiate(compiled, imports).then((instance) => done(instance, compiled));
    return {};
  },
});

/** Calls a function of the core by its name in the bindings. */
export function callCore<Result>(name: string, ...parameters: unknown[]): Result {
  const { value, refusal } = bindings[name]?.(...parameters) ?? { refusal: `The core lacks ${name}.` };
  if (refusal !== undefined) throw new Error(refusal);
  return value as Result;
}

export function sourceFiles(iso: string): Uint8Array[] {
  return unRecipe(iso).sources.map((source) => readFileSync(join(SOURCES, source.file)));
}

const packs = new Map<string, ReturnType<ReturnType<typeof unRecipe>['build']>>();

export function unPack(iso: string) {
  const pack = packs.get(iso) ?? unRecipe(iso).build(sourceFiles(iso));
  packs.set(iso, pack);
  return pack;
}

/** Thirty years from the jump-off. */
export function forecast(
  iso: string,
  paths: number,
  options: Partial<PopulationOptions> = {},
  jumpOff = 2024,
): PopulationReport {
  const { table: packed, rates } = unPack(iso);
  const table = unpackTable(packed);
  const years = table.years.filter((year) => year <= jumpOff);
  const counts = table.counts.slice(0, (years.length * table.counts.length) / table.years.length);
  return callCore(
    'populationReport',
    { ...table, years, counts },
    { id: 'cohort-component', rates, ...options },
    30,
    paths,
    1,
  );
}

export function summary(grid: Grid, row: number) {
  const values = grid.values.slice(row * grid.columns, (row + 1) * grid.columns).sort();
  const at = (probability: number) => values[Math.round(probability * (values.length - 1))] ?? Number.NaN;
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
  return { median: at(0.5), width: at(0.9) - at(0.1), cv: Math.sqrt(variance) / mean };
}

/** Ours over the UN's: the population on 1 January 2054, and the 80% widths of the indicators in 2053. */
export function againstUn(iso: string, paths: number) {
  const { rates } = unPack(iso);
  const report = forecast(iso, paths);
  const width = (grid: Grid, { lower, upper }: { lower: number[]; upper: number[] }) =>
    summary(grid, grid.rows - 1).width / ((upper[29] ?? Number.NaN) - (lower[29] ?? Number.NaN));
  return {
    median:
      summary(report.population, 30).median /
      (rates.population.values[2054 - rates.population.firstYear] ?? Number.NaN),
    width: width(report.population, rates.populationBounds),
    fertilityWidth: width(report.totalFertility, rates.fertilityBounds),
    maleWidth: width(report.maleLifeExpectancy, rates.maleLifeExpectancyBounds),
    femaleWidth: width(report.femaleLifeExpectancy, rates.femaleLifeExpectancyBounds),
    migrationWidth: width(report.netMigration, rates.migrationBounds),
  };
}
