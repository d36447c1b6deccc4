/** Options of the two engines: the population forecast and the multistate model. */
import type { Command } from 'commander';
import type { Runtime } from '../lib/engine/runtime.ts';
import { ownDataset } from '../lib/packs/library.ts';
import { isUnPack } from '../lib/packs/pack.ts';
import { Refusal } from '../lib/refusal.ts';
import { parseTotals, withMultistate } from '../lib/scenario/multistate.ts';
import {
  hasVitalRates,
  PLAIN_POPULATIONS,
  plainPopulation,
  populationOnRates,
  withOwnPopulation,
} from '../lib/scenario/population.ts';
import type { Multistate, Population, Scenario } from '../lib/scenario/schema.ts';
import { number, oneOf, wholeNumber, yesOrNo } from './arguments.ts';
import { readInputFile } from './input.ts';
import { notify } from './output.ts';

export interface EngineOptions {
  population?: string;
  calibration?: Population['calibration'];
  shiftFertility?: number;
  shiftLifeExpectancy?: number;
  shiftMigration?: number;
  shiftYears?: number;
  fertilityUncertainty?: number;
  mortalityUncertainty?: number;
  migrationUncertainty?: number;
  rates?: string;
  step?: Multistate['step'];
  ratesTrendYears?: number;
  estimationYears?: number;
  turnover?: number;
  balanceUnions?: boolean;
  fixedCapacity?: boolean;
  totals?: string;
}

export const POPULATION_ASSUMPTIONS = [
  'calibration',
  'shiftFertility',
  'shiftLifeExpectancy',
  'shiftMigration',
  'shiftYears',
  'fertilityUncertainty',
  'mortalityUncertainty',
  'migrationUncertainty',
] as const satisfies (keyof EngineOptions)[];

export const MULTISTATE_OPTIONS = [
  'rates',
  'step',
  'ratesTrendYears',
  'estimationYears',
  'turnover',
  'balanceUnions',
  'fixedCapacity',
  'totals',
] as const satisfies (keyof EngineOptions)[];

export function addEngineOptions(command: Command): void {
  command
    .optionsGroup('The population:')
    .option(
      '--population <id|file>',
      "trend, constant, exampleland, a pack such as un:nld, or your own forecast (default: the pack's own, else trend)",
    )
    .option(
      '--calibration <to>',
      "the size of errors: un, or danish for the CVs in Keilman's slides",
      oneOf({ un: 'un', danish: 'danish' }),
    )
    .option('--shift-fertility <children>', 'add to total fertility', number)
    .option('--shift-life-expectancy <years>', 'add to life expectancy', number)
    .option('--shift-migration <persons>', 'add to yearly net migration', number)
    .option('--shift-years <n>', 'years until the shifts are complete (default: 10)', wholeNumber())
    .option('--fertility-uncertainty <factor>', 'from 0 (off) to 5', number)
    .option('--mortality-uncertainty <factor>', 'likewise', number)
    .option('--migration-uncertainty <factor>', 'likewise', number)
    .optionsGroup('For --model multistate:')
    .option('--rates <file>', 'transition rates or probabilities (default: estimated from the table)')
    .option('--step <years>', '1 or 5', oneOf({ 1: 1, 5: 5 }))
    .option(
      '--rates-trend-years <n>',
      'continue the trend of the rates for n years (default: 0)',
      wholeNumber(),
    )
    .option('--estimation-years <n>', 'estimate on the last n years (default: 5)', wholeNumber())
    .option('--turnover <rate>', 'the rate that every possible move starts from (default: 0.02)', number)
    .option(
      '--balance-unions <yes|no>',
      'men and women enter and leave unions in step (default: yes)',
      yesOrNo,
    )
    .option('--fixed-capacity <yes|no>', 'as many enter institutions as leave (default: no)', yesOrNo)
    .option('--totals <text>', 'yearly totals from outside, as in "births 2030=170000; deaths 2030=180000"');
}

function given<Values extends object>(values: Values) {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as {
    [Key in keyof Values]?: NonNullable<Values[Key]>;
  };
}

async function choosePopulation({ library }: Runtime, scenario: Scenario, choice: string): Promise<Scenario> {
  const plain = PLAIN_POPULATIONS.find((id) => id === choice);
  if (plain) return { ...scenario, population: plainPopulation(plain) };
  if (isUnPack(choice))
    return { ...scenario, population: populationOnRates(library.info(choice.toLowerCase())) };
  if (!/[./\\]/.test(choice))
    throw new Refusal(
      `There is no population forecast "${choice}". Choose ${PLAIN_POPULATIONS.join(', ')}, a pack such as un:nld, or a file.`,
    );
  const file = await readInputFile(choice);
  const { id, table, notices } = await (await import('../lib/read/further-tables.ts')).readPopulationForecast(
    file,
  );
  notify(...notices);
  return withOwnPopulation(scenario, id, ownDataset(file.name, table).source);
}

async function applyPopulationOptions(
  runtime: Runtime,
  start: Scenario,
  options: EngineOptions,
): Promise<Scenario> {
  const scenario =
    options.population === undefined ? start : await choosePopulation(runtime, start, options.population);
  const { population } = scenario;
  const shifts = given({
    totalFertility: options.shiftFertility,
    lifeExpectancy: options.shiftLifeExpectancy,
    netMigration: options.shiftMigration,
    years: options.shiftYears,
  });
  const uncertainty = given({
    fertility: options.fertilityUncertainty,
    mortality: options.mortalityUncertainty,
    migration: options.migrationUncertainty,
  });
  const needRates = Object.keys({ ...shifts, ...(population.rates ? {} : uncertainty) }).length > 0;
  if ((needRates && !hasVitalRates(population)) || (options.calibration && !population.rates))
    throw new Refusal(
      `The population forecast "${population.id}" has no vital rates to shift, scale or calibrate. Add --population un:nld or another country.`,
    );
  return {
    ...scenario,
    population: {
      ...population,
      calibration: options.calibration ?? population.calibration,
      shifts: { ...population.shifts, ...shifts },
      uncertainty: { ...population.uncertainty, ...uncertainty },
    },
  };
}

export async function applyEngineOptions(
  runtime: Runtime,
  start: Scenario,
  options: EngineOptions,
): Promise<Scenario> {
  const scenario = await applyPopulationOptions(runtime, start, options);
  const { step, estimationYears, turnover, balanceUnions, fixedCapacity } = options;
  const totals = options.totals === undefined ? undefined : parseTotals(options.totals);
  const change: Partial<Multistate> = given({
    step,
    estimationYears,
    turnover,
    balanceUnions,
    fixedCapacity,
    totals,
    trendYears: options.ratesTrendYears,
  });
  if (options.rates) {
    const { readTransitionRates } = await import('../lib/read/further-tables.ts');
    const { notices, ...read } = await readTransitionRates(await readInputFile(options.rates));
    notify(...notices);
    Object.assign(change, read);
  }
  return Object.keys(change).length > 0 ? withMultistate(scenario, change) : scenario;
}
