import { assumptionsOf, type HomeAssumptions, withAssumptions } from '../../../lib/planning/assumptions.ts';
import { forecastHomes } from '../../../lib/planning/homes.ts';
import type { ForecastResult } from '../../../lib/results/forecast.ts';
import { useSession } from '../../state/session.ts';
import { useAnalysis } from '../../state/use-analysis.ts';

/** This place's assumptions, and the way to change them or another region's. */
export function useAssumptions(result: ForecastResult) {
  const session = useSession();
  const change = (fields: Partial<HomeAssumptions>, region = result.scenario.region) =>
    session.show(
      withAssumptions(session.view.peek(), { ...result, scenario: { ...result.scenario, region } }, fields),
    );
  return [assumptionsOf(session.view.value, result), change] as const;
}

export function useHomes(result: ForecastResult) {
  const [assumptions] = useAssumptions(result);
  return useAnalysis(
    async (runtime, options) => ({
      result,
      homes: await forecastHomes(runtime, result, assumptions, options),
    }),
    [result, JSON.stringify(assumptions)],
  );
}
