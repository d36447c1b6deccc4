import { isDeepStrictEqual } from 'node:util';
import { type Command, Option } from 'commander';
import { forecastSheet } from '../../lib/export/sheets.ts';
import { sizeNotices } from '../../lib/planning/homes.ts';
import { householderSeries, sizeSeries } from '../../lib/planning/series.ts';
import type { SeriesOf } from '../../lib/planning/together.ts';
import { Refusal } from '../../lib/refusal.ts';
import { compareFingerprints } from '../../lib/results/fingerprint.ts';
import { forecast, replay, type SeriesResult } from '../../lib/results/forecast.ts';
import { standardSeries } from '../../lib/results/series.ts';
import { betterMethodsNotice } from '../../lib/results/update.ts';
import type { Resolved } from '../../lib/scenario/request.ts';
import { addRegionOptions, printAllRegions, type RegionOptions } from '../all-regions.ts';
import { listOf, oneOf } from '../arguments.ts';
import { addSizesOption, type HomeOptions, loadAssumptions } from '../home-options.ts';
import { addFormatOption, type FormatOption, notify, print, showProgress } from '../output.ts';
import { type Job, scenarioCommand } from '../scenario-command.ts';

type By = 'size' | 'age';
type Options = FormatOption & RegionOptions & HomeOptions & { by?: By[]; verify?: true };

/** What the link's fingerprint can be held against; nothing where options have changed its scenario. */
function sentFingerprint({ document, scenario }: Job) {
  return document && isDeepStrictEqual(document.scenario, scenario) ? document.fingerprint : null;
}

async function run(job: Job, options: Options): Promise<void> {
  const { runtime, scenario } = job;
  const sent = sentFingerprint(job);
  if (options.verify && !sent)
    throw new Refusal(
      '--verify needs a link or a project file with a fingerprint, and no option that changes its forecast.',
    );
  const better = job.document && betterMethodsNotice(scenario);
  if (better) notify(`${better} "hearthcast link INPUT --update" shows both answers.`);
  const { by = [] } = options;
  if (options.sizes !== undefined && !by.includes('size')) throw new Refusal('--sizes needs --by size.');
  const assumptionsIn = await loadAssumptions(job, options);
  const further: SeriesOf = (resolved, { ages }) => [
    ...(by.includes('size') ? sizeSeries(resolved, assumptionsIn(resolved)) : []),
    ...(by.includes('age') ? householderSeries(resolved, ages) : []),
  ];
  const noticesOn = (resolved: Resolved, fans: SeriesResult[]) =>
    by.includes('size') ? sizeNotices(resolved, assumptionsIn(resolved), fans) : [];
  if (options.allRegions) {
    const standard = standardSeries(scenario.positions, job.dataset.table.sexless);
    return printAllRegions(job, options, (...region) => [...standard, ...further(...region)], noticesOn);
  }
  const result = await forecast(runtime, scenario, { onProgress: showProgress });
  const verdict = sent && compareFingerprints(sent, result.fingerprint, result.headline);
  const more = await replay(runtime, result, further(result, result.outline));
  notify(...result.notices, ...noticesOn(result, more), ...(verdict ? [verdict.message] : []));
  await print(forecastSheet([...result.series, ...more]), options);
  if (options.verify && !verdict?.exact) process.exitCode = 1;
}

const EXAMPLES = `
Examples:
  hearthcast forecast exampleland --to 2050 > forecast.csv
  hearthcast forecast towns.xlsx --region Northby --population projection.csv
  hearthcast forecast towns.xlsx --all-regions --with-total
  hearthcast forecast exampleland --by size,age
  hearthcast forecast LINK --verify`;

export function addForecastCommand(program: Command): void {
  const command = scenarioCommand(
    program,
    'forecast',
    'households and persons by year: mean, CV and quantiles',
    run,
  );
  const parts = listOf(oneOf<By>({ size: 'size', age: 'age' }));
  addFormatOption(command).option(
    '--by <parts>',
    "also households by size, by the householder's age, or size,age",
    (text, earlier: By[] = []) => [...earlier, ...parts(text)],
  );
  addRegionOptions(addSizesOption(command))
    .addOption(new Option('--verify', 'exit with 1 if the link is not reproduced').conflicts('allRegions'))
    .addHelpText('after', EXAMPLES);
}
