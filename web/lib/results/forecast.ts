import type { Outline } from '../../../wasm/types.ts';
import type { Runtime } from '../engine/runtime.ts';
import type { RunOptions } from '../engine/simulate.ts';
import { type Resolved, resolveScenario } from '../scenario/request.ts';
import type { Scenario } from '../scenario/schema.ts';
import { type Fingerprint, fingerprintOf } from './fingerprint.ts';
import { headlineId, type NamedSeries, standardSeries } from './series.ts';
import { type Fan, summariseSeries } from './summaries.ts';

export type SeriesResult = NamedSeries & Fan;

export interface ForecastResult extends Resolved {
  outline: Outline;
  series: SeriesResult[];
  headline: SeriesResult;
  fingerprint: Fingerprint;
}

/** The standard series of a scenario. */
export async function forecast(
  runtime: Runtime,
  scenario: Scenario,
  options: RunOptions = {},
): Promise<ForecastResult> {
  const resolved = await resolveScenario(runtime.library, scenario);
  const asked = standardSeries(scenario.positions);
  const { outline, fans } = await summariseSeries(runtime.pool, resolved.request, asked, {
    ...options,
    paths: scenario.paths,
  });
  const headline = fans.find(({ id }) => id === headlineId(scenario.positions));
  if (!headline) throw new Error('The headline is one of the standard series.');
  const notices = [...resolved.notices, ...outline.notices];
  return {
    ...resolved,
    notices,
    outline,
    series: fans,
    headline,
    fingerprint: fingerprintOf(fans, headline),
  };
}

/** Further series of a finished forecast, from a replay of the same paths. */
export async function replay<Asked extends NamedSeries>(
  runtime: Runtime,
  result: Resolved,
  series: Asked[],
  options: RunOptions = {},
): Promise<(Asked & Fan)[]> {
  if (series.length === 0) return [];
  return (
    await summariseSeries(runtime.pool, result.request, series, { ...options, paths: result.scenario.paths })
  ).fans;
}
