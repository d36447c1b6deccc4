/** The values of core/world. world_fields.h lists the same names. */
import type { PopulationRates } from './population-types.ts';
import type { CoreTable } from './table-types.ts';

export interface HouseholdCount {
  year: number;
  /** As the UN abbreviates it. */
  source: string;
  census: boolean;
  /** 0 where it is not known. */
  meanSize: number;
  sizes: number[];
  ages: number[];
}

export interface CountryFigures {
  population: CoreTable;
  rates: PopulationRates;
  counts: HouseholdCount[];
  totalYear?: number | null;
  total?: number;
}

export interface HouseholdOutlook {
  year: number;
  households: number;
  meanSize: number;
  byPopulation: number;
  byAgeing: number;
  byBehaviour: number;
}

export interface HouseholdEstimate {
  table: CoreTable;
  path: CoreTable;
  errors: Float64Array;
  outlook: HouseholdOutlook[];
  lastCount: number;
  leftOut: number[];
  sizesYear: number;
}
