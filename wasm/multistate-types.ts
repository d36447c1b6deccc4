/** The multistate model's values, as multistate_fields.h names them. Options left out keep their default. */
import type { CoreTable, Grid, Request } from './types.ts';

export type MultistateEvent = 'move' | 'death' | 'emigration' | 'immigration' | 'birth';

/** core/multistate/options.h gives the meaning of each. */
export interface RateRecord {
  event: MultistateEvent;
  /** 0 for men, 1 for women. */
  sex: number;
  firstAge: number;
  /** 130 for an open group. */
  lastAge: number;
  from: string;
  to: string;
  value: number;
  year: number | null;
}

export interface PossibleMoves {
  from: string;
  to: string[];
}

export interface MultistateOptions {
  step?: 1 | 5;
  rates?: RateRecord[];
  probabilities?: boolean;
  trendYears?: number;
  shareOfBoys?: number;
  moves?: PossibleMoves[];
  estimationYears?: number;
  turnover?: number;
  balanceUnions?: boolean;
  fixedCapacity?: boolean;
  totals?: { event: Exclude<MultistateEvent, 'move'>; year: number; persons: number }[];
}

export interface MultistateReport {
  movesEstimated: boolean;
  deathsEstimated: boolean;
  positions: string[];
  /** Single; the last is open. */
  ages: number[];
  /** Yearly rates by age, NaN where nobody is at risk. */
  moves: { from: string; to: string; sex: number; rates: Float64Array }[];
  /** By sex. */
  lifeExpectancy: Float64Array;
  /** By [sex][position]. */
  lifetimeShares: Grid;
  /** By mother's position. Empty unless birth rates are given. */
  children: Float64Array;
  notices: string[];
}

export interface MultistateCalls {
  multistateReport(request: Request, options: MultistateOptions): MultistateReport;
  /** Persons at the end of each step, with the model's own population, in age groups as wide as the step. */
  multistateProjection(request: Request, options: MultistateOptions): CoreTable;
}
