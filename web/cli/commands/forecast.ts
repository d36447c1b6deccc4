import { isDeepStrictEqual } from 'node:util';
import type { Command } from 'commander';
import { forecastSheet } from '../../lib/export/sheets.ts';
import { compareFingerprints } from '../../lib/results/fingerprint.ts';
import { forecast } from '../../lib/results/forecast.ts';
import { addFormatOption, type FormatOption, notify, print, showProgress } from '../output.ts';
import { type Job, scenarioCommand } from '../scenario-command.ts';

async function run({ runtime, scenario, document }: Job, options: FormatOption): Promise<void> {
  const result = await forecast(runtime, scenario, { onProgress: showProgress });
  notify(...result.notices);
  if (document?.fingerprint && isDeepStrictEqual(document.scenario, scenario))
    notify(compareFingerprints(document.fingerprint, result.fingerprint, result.headline).message);
  await print(forecastSheet(result.series), options);
}

export function addForecastCommand(program: Command): void {
  addFormatOption(
    scenarioCommand(program, 'forecast', 'households and persons by year: mean, CV and quantiles', run),
  );
}
