/** --all-regions, --with-total and --within, for any command that prints the columns of `forecast`. */
import { type Command, Option } from 'commander';
import { findRegion, listRegions } from '../lib/data/regions.ts';
import { forecastSheet } from '../lib/export/sheets.ts';
import { parentScenario } from '../lib/planning/parent.ts';
import { forecastTogether, type SeriesOf, TOTAL } from '../lib/planning/together.ts';
import { Refusal } from '../lib/refusal.ts';
import { allNotices, type SeriesResult } from '../lib/results/forecast.ts';
import { eachRegion, type RegionOutcome } from '../lib/results/regions.ts';
import { summariseSeries } from '../lib/results/summaries.ts';
import type { Resolved } from '../lib/scenario/request.ts';
import type { Scenario } from '../lib/scenario/schema.ts';
import { isFile, loadInput } from './input.ts';
import { type FormatOption, notify, printInParts } from './output.ts';
import type { Job } from './scenario-command.ts';

export interface RegionOptions {
  allRegions?: true;
  withTotal?: true;
  within?: string;
}

const PROGRESS_LINES = 20;

export function addRegionOptions(command: Command): Command {
  const flag = (flags: string, help: string) =>
    new Option(flags, help).conflicts('region').implies({ allRegions: true });
  return command
    .addOption(flag('--all-regions', 'forecast every region, with a first column "region"'))
    .addOption(
      flag('--with-total', `also the region "${TOTAL}", whose paths are the sums of the regions' paths`),
    )
    .addOption(
      flag(
        '--within <input>',
        'make the regions add up, on every path, to the forecast of this pack, table or link (or input@region)',
      ),
    );
}

async function loadParent(job: Job, text: string): Promise<Scenario> {
  const [, input = text, region] = (!isFile(text) && /^(.+)@([^@/\\]+)$/.exec(text)) || [];
  const { dataset, document } = await loadInput(job.runtime, input, {}, { region });
  if (document)
    return { ...document.scenario, region: findRegion(dataset.table, region ?? document.scenario.region) };
  if (region === undefined && dataset.table.regions.length > 1)
    throw new Refusal(
      `${input} has the regions ${listRegions(dataset.table)}. Name the parent, as in --within ${input}@${dataset.table.regions[0]}.`,
    );
  return parentScenario(job.runtime, dataset, job, region);
}

interface Region {
  resolved: Resolved;
  series: SeriesResult[];
  notices: string[];
}

function separately({ runtime, scenario }: Job, seriesOf: SeriesOf): AsyncGenerator<RegionOutcome<Region>> {
  return eachRegion(runtime, scenario, async ({ pool }, resolved) => {
    const outline = await pool.run((member) => member.ready(resolved.request, []));
    const asked = seriesOf(resolved, outline);
    const { fans } = await summariseSeries(pool, resolved.request, asked, { paths: scenario.paths });
    return { resolved, series: fans, notices: allNotices(resolved, outline) };
  });
}

/** `noticesOf` adds to what is said of a region. */
export async function printAllRegions(
  job: Job,
  options: RegionOptions & FormatOption,
  seriesOf: SeriesOf,
  noticesOf: (resolved: Resolved, series: SeriesResult[]) => string[] = () => [],
): Promise<void> {
  const { runtime, scenario, dataset } = job;
  const count = dataset.table.regions.length;
  const within = options.within === undefined ? undefined : await loadParent(job, options.within);
  const together =
    options.withTotal || within ? await forecastTogether(runtime, scenario, { seriesOf, within }) : undefined;
  notify(...(together?.notices ?? []));
  const rowsOf = (region: string, series: SeriesResult[]) =>
    [...forecastSheet(series).rows].map((row) => [region, ...row]);
  const failed: string[] = [];
  const said = new Set<string>();
  let done = 0;
  async function* parts() {
    for await (const outcome of together?.regions ?? separately(job, seriesOf)) {
      const { region } = outcome;
      if ('refusal' in outcome) {
        failed.push(region);
        notify(`${region} is left out. ${outcome.refusal}`);
      } else {
        const { resolved, series, notices } = outcome.result;
        for (const notice of [...notices, ...noticesOf(resolved, series)].filter((one) => !said.has(one))) {
          said.add(notice);
          notify(`${region}, and perhaps later regions: ${notice}`);
        }
        yield rowsOf(region, series);
      }
      if (++done % Math.ceil(count / PROGRESS_LINES) === 0 || done === count)
        notify(`${done} of ${count} regions done`);
    }
    if (together && options.withTotal) yield rowsOf(TOTAL, await together.total.fans(runtime));
  }
  await printInParts(['region', ...forecastSheet([]).columns], parts(), options);
  if (failed.length > 0)
    throw new Refusal(
      `${failed.length} of ${count} regions could not be forecast: ${failed.join(', ')}. The others are complete${options.withTotal ? ', and the total is theirs alone' : ''}.`,
    );
}
