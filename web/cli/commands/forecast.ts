import { isDeepStrictEqual } from 'node:util';
import { type Command, Option } from 'commander';
import { forecastSheet } from '../../lib/export/sheets.ts';
import { Refusal } from '../../lib/refusal.ts';
import { compareFingerprints } from '../../lib/results/fingerprint.ts';
import { forecast } from '../../lib/results/forecast.ts';
import { forecastRegions } from '../../lib/results/regions.ts';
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

async function run(job: Job, options: FormatOption & { allRegions?: true }): Promise<void> {
  if (options.allRegions) return runAllRegions(job, options);
  const { runtime, scenario, document } = job;
  const result = await forecast(runtime, scenario, { onProgress: showProgress });
  notify(...result.notices);
  if (document?.fingerprint && isDeepStrictEqual(document.scenario, scenario))
    notify(compareFingerprints(document.fingerprint, result.fingerprint, result.headline).message);
  await print(forecastSheet(result.series), options);
}

export function addForecastCommand(program: Command): void {
  const command = scenarioCommand(
    program,
    'forecast',
    'households and persons by year: mean, CV and quantiles',
    run,
  );
  addFormatOption(command).addOption(
    new Option('--all-regions', 'forecast every region, with a first column "region"').conflicts('region'),
  );
}
