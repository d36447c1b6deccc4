import { type Command, Option } from 'commander';
import { describeAssumptions, dwellingsSheet, forecastHomes, sizeNotices } from '../../lib/planning/homes.ts';
import { dwellingSeries } from '../../lib/planning/series.ts';
import { noticesOf } from '../../lib/results/forecast.ts';
import { resolveScenario } from '../../lib/scenario/request.ts';
import { addRegionOptions, printAllRegions, type RegionOptions } from '../all-regions.ts';
import { numberBetween } from '../arguments.ts';
import { addHomeOptions, type HomeOptions, loadAssumptions } from '../home-options.ts';
import { addFormatOption, type FormatOption, notify, print, showProgress } from '../output.ts';
import { type Job, scenarioCommand } from '../scenario-command.ts';

async function run(job: Job, options: FormatOption & HomeOptions & RegionOptions): Promise<void> {
  const { runtime, scenario } = job;
  const assumptionsIn = await loadAssumptions(job, options);
  const assumed = describeAssumptions(assumptionsIn(job)).map(([name, text]) => `  ${name}: ${text}`);
  const heading = `Assumptions${options.allRegions ? ` for ${scenario.region}. A flag holds in each region` : ''}:`;
  if (options.allRegions) {
    notify(heading, ...assumed);
    return printAllRegions(
      job,
      options,
      (resolved) => dwellingSeries(resolved, assumptionsIn(resolved)),
      (resolved, series) => sizeNotices(resolved, assumptionsIn(resolved), series),
    );
  }
  const resolved = await resolveScenario(runtime.library, scenario);
  const homes = await forecastHomes(runtime, resolved, assumptionsIn(job), { onProgress: showProgress });
  notify(...(await noticesOf(runtime, resolved)), ...homes.notices, heading, ...assumed);
  await print(dwellingsSheet(homes), options);
}

const EXAMPLES = `
Examples:
  hearthcast dwellings exampleland --to 2040 --vacancy 3% --backlog 20000 --supply 30000
  hearthcast dwellings towns.xlsx --all-regions --with-total`;

export function addDwellingsCommand(program: Command): void {
  const command = scenarioCommand(
    program,
    'dwellings',
    'dwellings needed and net new dwellings, by bedrooms',
    run,
  );
  addRegionOptions(addHomeOptions(addFormatOption(command)))
    .addOption(
      new Option('--supply <n>', 'completions a year; adds a column "chance" that they are enough')
        .argParser(numberBetween(0, 1e10))
        .conflicts('allRegions'),
    )
    .addHelpText('after', EXAMPLES);
}
