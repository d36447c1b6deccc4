/** What a view asks of all regions. */
import type { Runtime } from '../engine/runtime.ts';
import { headlineId, type NamedSeries, standardSeries } from '../results/series.ts';
import type { Resolved } from '../scenario/request.ts';
import type { View } from '../scenario/view.ts';
import { assumptionsOf } from './assumptions.ts';
import { parentScenario } from './parent.ts';
import { dwellingSeries, sizeSeries } from './series.ts';

/** All that a region can be asked for, under its own assumptions about homes. */
export function regionSeries(resolved: Resolved, view: View): NamedSeries[] {
  const { positions } = resolved.scenario;
  const standard = standardSeries(positions, resolved.request.sexless);
  if (headlineId(positions) !== 'households') return standard;
  const assumptions = assumptionsOf(view, resolved);
  return [...standard, ...sizeSeries(resolved, assumptions), ...dwellingSeries(resolved, assumptions)];
}

export async function parentOf(runtime: Runtime, result: Resolved, { together }: View) {
  return together?.within
    ? parentScenario(runtime, await runtime.library.dataset(together.within), result)
    : undefined;
}
