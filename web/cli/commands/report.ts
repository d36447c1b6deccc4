import type { Command } from 'commander';
import { workbookOf } from '../../lib/export/workbook.ts';
import { withAssumptions } from '../../lib/planning/assumptions.ts';
import { Refusal } from '../../lib/refusal.ts';
import { reportSheets } from '../../lib/report/report.ts';
import { forecast } from '../../lib/results/forecast.ts';
import { encodeLink, slimForLink } from '../../lib/scenario/link.ts';
import { numberBetween, wholeNumber } from '../arguments.ts';
import { addHomeOptions, type HomeOptions, loadAssumptions } from '../home-options.ts';
import { notify, showProgress } from '../output.ts';
import { type Job, scenarioCommand } from '../scenario-command.ts';
import { addViewOptions, type ViewOptions, viewOf } from '../view-options.ts';
import { DEFAULT_PORT } from './serve.ts';

async function run(
  job: Job,
  options: ViewOptions & HomeOptions & { base: string; in?: number },
): Promise<void> {
  if (process.stdout.isTTY)
    throw new Refusal('The report is an Excel workbook. Send it to a file, as in "> report.xlsx".');
  const { runtime } = job;
  const stored = await viewOf(job, options);
  const assumptions = (await loadAssumptions(job, options))(job);
  const view = {
    ...stored,
    ...withAssumptions(stored, job, assumptions),
    tab: 'report',
    year: options.in ?? stored.year,
  };
  const result = await forecast(runtime, job.scenario);
  const link =
    options.base +
    encodeLink(slimForLink({ scenario: result.scenario, view, fingerprint: result.fingerprint }));
  const sheets = await reportSheets(runtime, result, view, link, { onProgress: showProgress });
  notify(...[...sheets.Summary.rows].filter(([name]) => name !== 'Link').map((row) => row.join(': ')));
  process.stdout.write(new Uint8Array(await (await workbookOf(sheets)).arrayBuffer()));
}

export function addReportCommand(program: Command): void {
  addHomeOptions(
    addViewOptions(scenarioCommand(program, 'report', 'the whole report, as an Excel workbook', run)),
  )
    .option('--supply <n>', 'completions a year', numberBetween(0, 1e10))
    .option('--in <year>', 'the year that it speaks of (default: the last)', wholeNumber(1500, 2600))
    .option('--base <address>', 'where the page is served', `http://localhost:${DEFAULT_PORT}/`)
    .addHelpText(
      'after',
      '\nExample:\n  hearthcast report towns.xlsx --region Northby --vacancy 3% > report.xlsx',
    );
}
