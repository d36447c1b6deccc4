import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import { pathsCsv } from '../../lib/export/paths.ts';
import { assumptionsOf } from '../../lib/planning/assumptions.ts';
import { dwellingSeries, householderSeries, sizeSeries } from '../../lib/planning/series.ts';
import { noticesOf } from '../../lib/results/forecast.ts';
import { findSeries, headlineId, standardSeries } from '../../lib/results/series.ts';
import { resolveScenario } from '../../lib/scenario/request.ts';
import { DEFAULT_VIEW } from '../../lib/scenario/view.ts';
import { listOf } from '../arguments.ts';
import { notify, showProgress } from '../output.ts';
import { type Job, scenarioCommand } from '../scenario-command.ts';

async function run({ runtime, scenario, document }: Job, options: { series?: string[] }): Promise<void> {
  const resolved = await resolveScenario(runtime.library, scenario);
  const { positions } = scenario;
  const { sexless } = resolved.request;
  const { ages } = await runtime.pool.run((member) => member.ready(resolved.request, []));
  const assumptions = assumptionsOf(document?.view ?? DEFAULT_VIEW, resolved);
  const planning =
    headlineId(positions) === 'households'
      ? [
          ...sizeSeries(resolved, assumptions),
          ...householderSeries(resolved, ages),
          ...dwellingSeries(resolved, assumptions),
        ]
      : [];
  const series =
    options.series?.map(
      (id) => planning.find((one) => one.id === id) ?? findSeries(positions, id, sexless),
    ) ?? standardSeries(positions, sexless);
  notify(...(await noticesOf(runtime, resolved)));
  await pipeline(
    Readable.from(pathsCsv(runtime, resolved, series, { onProgress: showProgress })),
    process.stdout,
    { end: false },
  );
}

export function addPathsCommand(program: Command): void {
  scenarioCommand(program, 'paths', 'every simulated path, for R or Python', run).option(
    '--series <ids>',
    'only these, with commas between them; also those of "forecast --by" and "dwellings"',
    listOf(String),
  );
}
