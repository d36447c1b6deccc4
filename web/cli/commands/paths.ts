import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import { pathsCsv } from '../../lib/export/paths.ts';
import { noticesOf } from '../../lib/results/forecast.ts';
import { findSeries, standardSeries } from '../../lib/results/series.ts';
import { resolveScenario } from '../../lib/scenario/request.ts';
import { listOf } from '../arguments.ts';
import { notify, showProgress } from '../output.ts';
import { type Job, scenarioCommand } from '../scenario-command.ts';

async function run({ runtime, scenario }: Job, options: { series?: string[] }): Promise<void> {
  const resolved = await resolveScenario(runtime.library, scenario);
  const series =
    options.series?.map((id) => findSeries(scenario.positions, id)) ?? standardSeries(scenario.positions);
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
    'only these, with commas between them',
    listOf(String),
  );
}
