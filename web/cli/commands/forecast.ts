import { isDeepStrictEqual } from 'node:util';
import { type Command, Option } from 'commander';
import { forecastSheet } from '../../lib/export/sheets.ts';
import { Refusal } from '../../lib/refusal.ts';
import { compareFingerprints } from '../../lib/results/fingerprint.ts';
import { forecast } from '../../lib/results/forecast.ts';
import { forecastRegions } from '../../lib/results/regions.ts';
import { betterMethodsNotice } from '../../lib/results/update.ts';
import { addFormatOption, type FormatOption, notify, print, printInParts, showProgress } from '../output.ts';
import { type Job, scenarioCommand } from '../scenario-command.ts';

const PROGRESS_LINES = 20;

async function runAllRegions({ runtime, scenario, dataset }: Job, options: FormatOption): Promise<void> {
  const total = dataset.table.regions.length;
  const failed: string[] = [];
  const said = new Set<string>();
  let done = 0;
  async function* parts() {
    for await (const outcome of forecastRegions(runtime, scenario)) {
      const { region } = outcome;
      if ('refusal' in outcome) {
        failed.push(region);
        notify(`${region} is left out. ${outcome.refusal}`);
      } else {
        for (const notice of outcome.result.notices.filter((one) => !said.has(one))) {
          said.add(notice);
          notify(`${region}, and perhaps later regions: ${notice}`);
        }
        yield [...forecastSheet(outcome.result.series).rows].map((row) => [region, ...row]);
      }
      if (++done % Math.ceil(total / PROGRESS_LINES) === 0 || done === total)
        notify(`${done} of ${total} regions done`);
    }
  }
  await printInParts(['region', ...forecastSheet([]).columns], parts(), options);
  if (failed.length > 0)
    throw new Refusal(
      `${failed.length} of ${total} regions could not be forecast: ${failed.join(', ')}. The others are complete.`,
    );
}

/** What the link's fingerprint can be held against; nothing where options have changed its scenario. */
function sentFingerprint({ document, scenario }: Job) {
  return document && isDeepStrictEqual(document.scenario, scenario) ? document.fingerprint : null;
}

async function run(job: Job, options: FormatOption & { allRegions?: true; verify?: true }): Promise<void> {
  const { runtime, scenario } = job;
  const sent = sentFingerprint(job);
  if (options.verify && !sent)
    throw new Refusal(
      '--verify needs a link or a project file with a fingerprint, and no option that changes its forecast.',
    );
  const better = job.document && betterMethodsNotice(scenario);
  if (better) notify(`${better} "hearthcast link INPUT --update" shows both answers.`);
  if (options.allRegions) return runAllRegions(job, options);
  const result = await forecast(runtime, scenario, { onProgress: showProgress });
  const verdict = sent && compareFingerprints(sent, result.fingerprint, result.headline);
  notify(...result.notices, ...(verdict ? [verdict.message] : []));
  await print(forecastSheet(result.series), options);
  if (options.verify && !verdict?.exact) process.exitCode = 1;
}

const EXAMPLES = `
Examples:
  hearthcast forecast exampleland --to 2050 > forecast.csv
  hearthcast forecast towns.xlsx --region Northby --population projection.csv
  hearthcast forecast towns.xlsx --all-regions
  hearthcast forecast LINK --verify`;

export function addForecastCommand(program: Command): void {
  const command = scenarioCommand(
    program,
    'forecast',
    'households and persons by year: mean, CV and quantiles',
    run,
  );
  addFormatOption(command)
    .addOption(
      new Option('--all-regions', 'forecast every region, with a first column "region"').conflicts('region'),
    )
    .addOption(new Option('--verify', 'exit with 1 if the link is not reproduced').conflicts('allRegions'))
    .addHelpText('after', EXAMPLES);
}
