/** The two values that all parts of the core exchange. */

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
