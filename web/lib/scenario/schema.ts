/**
 * A scenario is one plain value that decides a forecast. Every default is spelled out in it, so that a
 * later change of defaults leaves links as they were. A change of this shape needs a migration.
 */

import * as v from 'valibot';
import { PackedTableSchema } from '../data/packed-table.ts';
import { OLDEST_AGE } from '../data/positions.ts';
import { numberBetween, wholeBetween } from '../validate.ts';

export const LONGEST_NAME = 300;

export const MODEL_IDS = [
  'cohort',
  'constant',
  'rwd',
  'lee-carter',
  'product-ratio',
  'brass',
  'multistate',
  'supplied',
] as const;
export const ERROR_IDS = [
  'model',
  'cohort',
  'constant',
  'rwd',
  'lee-carter',
  'product-ratio',
  'brass',
  'past-forecast',
  'given',
  'none',
] as const;
export const LEVELS = [50, 67, 80, 95] as const;
export const MOST_PATHS = 100_000;
export const LONGEST_HORIZON = 100;

const year = (name: string) => wholeBetween(name, 1500, 2600);
const name = v.pipe(v.string(), v.maxLength(LONGEST_NAME));

export const DataSourceSchema = v.variant('kind', [
  v.strictObject({ kind: v.literal('pack'), id: name, hash: name }),
  v.strictObject({ kind: v.literal('table'), name, table: PackedTableSchema }),
]);

/** One region of a table that is pooled with, or borrowed from. */
const OtherDataSchema = v.strictObject({
  data: DataSourceSchema,
  region: name,
  breaks: v.array(year('A break')),
});

const PositionSchema = v.strictObject({
  id: name,
  label: name,
  from: v.array(name),
  role: v.picklist(['other', 'child', 'partner', 'institution']),
  householdType: name,
  householdsPerPerson: numberBetween('Households per person', 0, 1),
  minAge: wholeBetween('The lowest age', 0, OLDEST_AGE),
  maxAge: wholeBetween('The highest age', 0, OLDEST_AGE),
  outside: name,
});

export const SplitSchema = v.strictObject({
  id: name,
  of: v.array(name),
  against: v.array(name),
  fixed: v.boolean(),
});

export const FractionOptionsSchema = v.strictObject({
  trendYears: v.nullable(wholeBetween('The years of trend', 0, LONGEST_HORIZON)),
  sexesApart: v.boolean(),
  index: v.picklist(['rwd', 'ar1']),
  fittedJumpOff: v.boolean(),
  smoothing: wholeBetween('The smoothing', 0, 100),
  agePattern: v.array(numberBetween('A value of b(x)', -1e9, 1e9)),
  bootstrap: v.boolean(),
  ratioDrift: v.boolean(),
  ageCorrelation: v.nullable(numberBetween('The age correlation', 0, 1)),
  sexCorrelation: v.nullable(numberBetween('The sex correlation', -1, 1)),
  innovationSd: numberBetween('The standard deviation of innovations', 0, 10),
  driftSd: numberBetween('The standard deviation of the drift', 0, 10),
});

const PopulationSchema = v.strictObject({
  id: v.picklist(['trend', 'constant', 'cohort-component', 'exampleland', 'official', 'paths']),
  /** The pack whose vital rates are used. */
  rates: v.nullable(v.strictObject({ id: name, hash: name })),
  calibration: v.picklist(['un', 'danish']),
  shifts: v.strictObject({
    totalFertility: numberBetween('The shift of total fertility', -5, 5),
    lifeExpectancy: numberBetween('The shift of life expectancy', -30, 30),
    netMigration: numberBetween('The shift of net migration', -1e8, 1e8),
    years: wholeBetween('The years of a shift', 1, LONGEST_HORIZON),
  }),
  uncertainty: v.strictObject({
    fertility: numberBetween('The uncertainty of fertility', 0, 5),
    mortality: numberBetween('The uncertainty of mortality', 0, 5),
    migration: numberBetween('The uncertainty of migration', 0, 5),
  }),
  /** An official path; or simulated paths, each stored as a region. */
  table: v.nullable(DataSourceSchema),
});

const FLOWS = ['death', 'emigration', 'immigration', 'birth'] as const;

const MultistateSchema = v.strictObject({
  step: v.picklist([1, 5]),
  /** A user's own; without any, rates are estimated from the table. */
  rates: v.array(
    v.strictObject({
      event: v.picklist(['move', ...FLOWS]),
      sex: v.picklist([0, 1]),
      firstAge: wholeBetween('An age', 0, OLDEST_AGE),
      lastAge: wholeBetween('An age', 0, OLDEST_AGE),
      from: name,
      to: name,
      value: numberBetween('A rate', 0, 1e9),
      year: v.nullable(year("A rate's year")),
    }),
  ),
  probabilities: v.boolean(),
  trendYears: wholeBetween('The years of trend in the rates', 0, LONGEST_HORIZON),
  shareOfBoys: numberBetween('The share of boys', 0, 1),
  moves: v.array(v.strictObject({ from: name, to: v.array(name) })),
  estimationYears: wholeBetween('The years that rates are estimated on', 1, 100),
  turnover: numberBetween('The turnover', 0.0001, 1),
  balanceUnions: v.boolean(),
  fixedCapacity: v.boolean(),
  totals: v.array(
    v.strictObject({
      event: v.picklist(FLOWS),
      year: year("A total's year"),
      persons: numberBetween('A total', 0, 1e10),
    }),
  ),
});

export const ScenarioSchema = v.strictObject({
  data: DataSourceSchema,
  region: name,
  ageWidth: wholeBetween('The width of age groups', 1, 20),
  positions: v.pipe(
    v.array(PositionSchema),
    v.maxLength(40, 'A forecast can have at most 40 positions. Merge some.'),
  ),
  tree: v.strictObject({ id: name, splits: v.pipe(v.array(SplitSchema), v.maxLength(40)) }),
  /** `to` is the jump-off year. */
  fit: v.strictObject({
    from: year('The first fitting year'),
    to: year('The last fitting year'),
    breaks: v.array(year('A break')),
    minAge: wholeBetween('The youngest modelled age', 0, OLDEST_AGE),
  }),
  model: v.strictObject({
    id: v.picklist(MODEL_IDS),
    pool: v.pipe(v.array(OtherDataSchema), v.maxLength(500)),
    path: v.nullable(DataSourceSchema),
    multistate: v.nullable(MultistateSchema),
  }),
  /** One for each split of the tree. */
  fractions: v.array(FractionOptionsSchema),
  errors: v.strictObject({
    id: v.picklist(ERROR_IDS),
    studentT: v.boolean(),
    donor: v.nullable(OtherDataSchema),
    pastJumpOff: v.nullable(year("The old forecast's jump-off year")),
    pastForecast: v.nullable(DataSourceSchema),
  }),
  households: v.strictObject({
    couples: v.picklist(['half', 'harmonic']),
    /** Men and women in each kind of couple keep their jump-off ratio. */
    coherent: v.boolean(),
    institutions: v.picklist(['shares', 'constant', 'given']),
    capacity: v.array(
      v.strictObject({
        year: year('A year of capacity'),
        places: numberBetween('The number of places', 0, 1e11),
      }),
    ),
  }),
  population: PopulationSchema,
  to: year('The last year of the forecast'),
  paths: wholeBetween('The number of paths', 1, MOST_PATHS),
  seed: wholeBetween('The seed', 0, 2 ** 32 - 1),
  /** The interval that sentences and tables quote, in per cent. */
  level: v.picklist(LEVELS),
  /** The paper that this scenario started from. It has no effect on the numbers. */
  preset: v.nullable(name),
});

export type Scenario = v.InferOutput<typeof ScenarioSchema>;
export type DataSource = v.InferOutput<typeof DataSourceSchema>;
export type OtherData = v.InferOutput<typeof OtherDataSchema>;
export type Position = v.InferOutput<typeof PositionSchema>;
export type ModelId = (typeof MODEL_IDS)[number];
export type ErrorId = (typeof ERROR_IDS)[number];
export type Level = (typeof LEVELS)[number];
export type Population = v.InferOutput<typeof PopulationSchema>;
export type Multistate = v.InferOutput<typeof MultistateSchema>;
