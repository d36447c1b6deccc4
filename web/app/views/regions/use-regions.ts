import { useState } from 'preact/hooks';
import type { Runtime } from '../../../lib/engine/runtime.ts';
import type { RunOptions } from '../../../lib/engine/simulate.ts';
import { parentOf, regionSeries } from '../../../lib/planning/region-series.ts';
import { type RegionsResult, tabulateRegions } from '../../../lib/planning/region-table.ts';
import type { ForecastResult } from '../../../lib/results/forecast.ts';
import type { View } from '../../../lib/scenario/view.ts';
import { useSession } from '../../state/session.ts';
import { useAnalysis } from '../../state/use-analysis.ts';

/** Hundreds of regions take a while, so the last two tables stay while the user looks at other views. */
let kept: { inputs: unknown[]; table: RegionsResult }[] = [];

const inputsOf = ({ scenario }: ForecastResult, view: View, id: string) => [
  ...Object.values({ ...scenario, region: '', level: 0 }),
  id,
  view.together?.within ?? null,
  ...(/size\.|dwellings|completions/.test(id) ? [view.vacancy, view.homes] : [null, null]),
];

/** One of `regionSeries` in all regions, held to the view's parent if it has one. */
export async function regionsFor(
  runtime: Runtime,
  result: ForecastResult,
  view: View,
  id = result.headline.id,
  options: RunOptions = {},
): Promise<RegionsResult> {
  const inputs = inputsOf(result, view, id);
  let last = kept.find((one) => one.inputs.every((input, index) => input === inputs[index]));
  if (!last) {
    kept = kept.slice(-1);
    const table = await tabulateRegions(runtime, result.scenario, {
      ...options,
      within: await parentOf(runtime, result, view),
      seriesOf: (resolved) => regionSeries(resolved, view).filter((series) => series.id === id),
    });
    last = { inputs, table };
    kept = [...kept.slice(-1), last];
  }
  return { ...last.table, scenario: result.scenario };
}

/** `regionsFor`, with its progress and a way to stop it. A run that was stopped waits to be started again. */
export function useRegions(result: ForecastResult, id: string) {
  const view = useSession().view.value;
  const [done, setDone] = useState(0);
  const [stopped, setStopped] = useState(false);
  const analysis = useAnalysis(
    async (runtime, { signal }) => {
      if (stopped) return undefined;
      setDone(0);
      // Whole per cents, because each change draws the view again.
      const onProgress = (part: number) => setDone(Math.floor(100 * part) / 100);
      return regionsFor(runtime, result, view, id, { signal, onProgress });
    },
    [...inputsOf(result, view, id), result.scenario.level, stopped],
  );
  return { analysis, done, stopped, setStopped };
}
