import type { Command } from 'commander';
import { sharesSheet } from '../../lib/export/sheets.ts';
import { forecastShares } from '../../lib/results/shares.ts';
import { resolveScenario } from '../../lib/scenario/request.ts';
import { addFormatOption, type FormatOption, notify, print, showProgress } from '../output.ts';
import { type Job, scenarioCommand } from '../scenario-command.ts';

async function run({ runtime, scenario }: Job, options: FormatOption): Promise<void> {
  const resolved = await resolveScenario(runtime.library, scenario);
  const { rows, notices } = await forecastShares(runtime, resolved, { onProgress: showProgress });
  notify(...resolved.notices, ...notices);
  await print(sharesSheet(rows), options);
}

export function addSharesCommand(program: Command): void {
  addFormatOption(
    scenarioCommand(program, 'shares', 'the share of each position in each sex and age group', run),
  );
}
