/** The core's plain values. fields.h lists the same names, and the core's headers say what they mean. */

import type { MultistateOptions } from './multistate-types.ts';
import type { PopulationOptions } from './population-types.ts';

/** Row-major; NaN where a value does not exist. */
export interface Grid {
  rows: number;
  columns: number;
  values: Float64Array;
}

/** One region; counts by [year][sex][age][position]. */
export interface CoreTable {
  years: number[];
  ages: number[];
  positions: string[];
  counts: Float64Array;
}

export interface CorePosition {
  id: string;
  from: string[];
  role: 'other' | 'child' | 'partner' | 'institution';
  householdType: string;
  householdsPerPerson: number;
  minAge: number;
  maxAge: number;
  outside: string;
}

export interface Split {
  id: string;
  of: string[];
  against: string[];
  fixed: boolean;
}

export interface FractionOptions {
  trendYears: number | null;
  sexesApart: boolean;
  index: 'rwd' | 'ar1';
  fittedJumpOff: boolean;
  smoothing: number;
  agePattern: number[];
  bootstrap: boolean;
  ratioDrift: boolean;
  ageCorrelation: number | null;
  sexCorrelation: number | null;
  innovationSd: number;
  driftSd: number;
}

export interface OtherTable {
  name: string;
  table: CoreTable;
  breaks: number[];
}

export interface Request {
  table: CoreTable;
  positions: CorePosition[];
  ageWidth: number;
  tree: Split[];
  fitFrom: number;
  fitTo: number;
  breaks: number[];
  minAge: number;
  model: { id: string; pool: OtherTable[]; path: CoreTable | null; multistate: MultistateOptions | null };
  fractions: FractionOptions[];
  errors: {
    id: string;
    studentT: boolean;
    donor: OtherTable | null;
    pastJumpOff: number | null;
    pastForecast: CoreTable | null;
  };
  households: {
    couples: 'half' | 'harmonic';
    coherent: boolean;
    institutions: 'shares' | 'constant' | 'given';
    capacityYears: number[];
    capacity: number[];
  };
  population: PopulationOptions;
  to: number;
  seed: number;
}

/** A source that is left out is on. */
export type Sources = Partial<Record<'population' | 'innovation' | 'drift' | 'fit', boolean>>;

export interface Measure {
  unit: 'persons' | 'households' | 'share';
  positions: string[];
  /** 0 for men, 1 for women. */
  sex?: number;
  minAge?: number;
  maxAge?: number;
}

export interface Series {
  measure: Measure;
  per?: Measure;
}

export interface Outline {
  /** All observed years, also those outside the fitting period. */
  years: number[];
  /** The age groups that shares are modelled in. */
  ages: number[];
  notices: string[];
}

export interface Estimate {
  group: string;
  parameter: string;
  value: number;
  standardError: number;
  tValue: number;
}

export interface Curve {
  name: string;
  group: string;
  x: number[];
  y: Float64Array;
}

export interface FractionReport {
  id: string;
  estimates: Estimate[];
  curves: Curve[];
  notices: string[];
  observed: Grid;
  fitted: Grid;
  forecast: Grid;
  residuals: Grid;
}

export interface FitReport {
  years: number[];
  ages: number[];
  fractions: FractionReport[];
}

export interface VarianceSplit {
  year: number;
  population: number;
  shares: number;
  innovation: number;
  drift: number;
  fit: number;
}

/** One series on every path. */
export interface SeriesPaths {
  jumpOff: number;
  jumpOffValue: number;
  years: number;
  /** Each by [years ahead - 1][path], in the order of their paths. */
  chunks: Float32Array[];
}

export interface Question {
  year: number;
  since: number;
  threshold: number;
  interval: number;
  vacancy: number;
  shortageCost: number;
}

export type Interval = Record<'low' | 'median' | 'high', number>;

export interface Answer {
  chanceAboveThreshold: number;
  chanceBelowJumpOff: number;
  change: Interval;
  chanceOfRise: number;
  alwaysInside: number;
  dwellings: Interval;
  dwellingsAtJumpOff: number;
  plan: number;
  chanceThatPlanSuffices: number;
  edges: Float64Array;
  shares: Float64Array;
}
