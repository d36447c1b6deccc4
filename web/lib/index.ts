/** The library. docs/library.md shows its use. */
export type * from '../../wasm/backtest-types.ts';
export type * from '../../wasm/types.ts';
export { type BacktestResult, backtest, coverageAt, householdError } from './backtest/backtest.ts';
export type { BacktestChoices } from './backtest/plan.ts';
export { backtestSheet, coverageSheet } from './backtest/sheet.ts';
export { changePosition, mergePositions, positionsAt } from './data/positions.ts';
export { type Table, tidyRows } from './data/table.ts';
export { createRuntime, type Runtime } from './engine/runtime.ts';
export type { RunOptions } from './engine/simulate.ts';
export { csvLines, type Sheet } from './export/csv.ts';
export { fitSheet, forecastSheet, sharesSheet, tableSheet } from './export/sheets.ts';
export { type Dataset, ownDataset } from './packs/library.ts';
export { applyPreset, PRESETS } from './papers/presets.ts';
export { readTable } from './read/index.ts';
export { isRefusal, Refusal } from './refusal.ts';
export { compareFingerprints, type Fingerprint } from './results/fingerprint.ts';
export { fitReport, fitRows, varianceSplit } from './results/fit.ts';
export { type ForecastResult, forecast, replay, type SeriesResult } from './results/forecast.ts';
export { populationFans, vitalIndicators } from './results/population.ts';
export { groupSeries } from './results/questions.ts';
export { forecastRegions } from './results/regions.ts';
export type { NamedSeries } from './results/series.ts';
export { forecastShares } from './results/shares.ts';
export { type Document, readProject, writeProject } from './scenario/document.ts';
export {
  defaultScenario,
  withErrors,
  withFit,
  withFractions,
  withModel,
  withPositions,
  withTree,
} from './scenario/edit.ts';
export { decodeLink, encodeLink } from './scenario/link.ts';
export { withMultistate } from './scenario/multistate.ts';
export { plainPopulation, populationOnRates } from './scenario/population.ts';
export { resolveScenario } from './scenario/request.ts';
export type { Scenario } from './scenario/schema.ts';
export { DEFAULT_VIEW } from './scenario/view.ts';
