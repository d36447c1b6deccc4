/** A planner's assumptions about homes: those of a link, changed by flags. */
import { type Command, InvalidArgumentError } from 'commander';
import {
  assumptionsOf,
  BEDROOMS,
  DEFAULT_HOMES,
  type HomeAssumptions,
  SIZES,
  sizesFor,
} from '../lib/planning/assumptions.ts';
import { Refusal } from '../lib/refusal.ts';
import type { Resolved } from '../lib/scenario/request.ts';
import { LONGEST_HORIZON } from '../lib/scenario/schema.ts';
import { DEFAULT_VIEW } from '../lib/scenario/view.ts';
import { listOf, number, numberBetween, wholeNumber } from './arguments.ts';
import { isFile, readInputFile } from './input.ts';
import { notify } from './output.ts';
import type { Job } from './scenario-command.ts';

export type HomeOptions = Partial<Omit<HomeAssumptions, 'sizes'>> & { sizes?: string; allRegions?: true };

const count = numberBetween(0, 1e10);

function shareUpTo(most: number) {
  return (text: string): number => {
    const share = text.endsWith('%') ? number(text.slice(0, -1)) / 100 : number(text);
    if (share >= 0 && share <= most) return share;
    throw new InvalidArgumentError(`It must be between 0 and ${most}. Write 3 per cent as 0.03 or 3%.`);
  };
}

function bedroomTable(text: string): number[][] {
  const rows = text.split('/').map(listOf(count));
  if (rows.length === SIZES.length && rows.every((row) => row.length === BEDROOMS.length)) return rows;
  throw new InvalidArgumentError(
    `Write five rows of four numbers, like ${DEFAULT_HOMES.bedrooms.join('/')}.`,
  );
}

export function addSizesOption(command: Command): Command {
  return command.option(
    '--sizes <file>',
    'calibrate the sizes to this count of households by year and size (or file@region)',
  );
}

export function addHomeOptions(command: Command): Command {
  return addSizesOption(command)
    .option(
      '--vacancy <share>',
      `of all dwellings (default: ${100 * DEFAULT_HOMES.vacancy}%)`,
      shareUpTo(0.5),
    )
    .option('--second-homes <share>', 'of all dwellings (default: 0)', shareUpTo(0.45))
    .option('--demolitions <n>', 'dwellings lost a year (default: 0)', count)
    .option('--backlog <n>', 'households that lack a home at the jump-off (default: 0)', count)
    .option(
      '--backlog-years <n>',
      `the time to house them (default: ${DEFAULT_HOMES.backlogYears})`,
      wholeNumber(1, LONGEST_HORIZON),
    )
    .option(
      '--bedrooms <table>',
      `for sizes 1 to 5+, the per cent in 1 to 4+ bedrooms (default: the example ${DEFAULT_HOMES.bedrooms.join('/')})`,
      bedroomTable,
    );
}

type Place = Pick<Resolved, 'scenario' | 'dataset'>;

async function loadSizes(job: Job, text: string, allRegions: boolean) {
  const { readSizeFile } = await import('../lib/planning/size-file.ts');
  const [, path = text, named] = (!isFile(text) && /^(.+)@([^@/\\]+)$/.exec(text)) || [];
  const file = await readSizeFile(await readInputFile(path));
  const find = ({ scenario }: Place) => sizesFor(file, named ?? scenario.region, scenario.fit.to);
  const names = [...file.keys()];
  if (allRegions && (named !== undefined || names[0] === ''))
    throw new Refusal("One place's sizes cannot serve all regions. Give a file with a column of regions.");
  if (!allRegions && !find(job))
    throw new Refusal(
      `${path} has sizes for ${names.slice(0, 15).join(', ')}. Name the one to use, as in --sizes ${path}@${names[0]}.`,
    );
  const lacking = job.dataset.table.regions.filter((region) => allRegions && !sizesFor(file, region, 0));
  if (lacking.length > 0) notify(`${path} has no sizes for ${lacking.join(', ')}, which are not calibrated.`);
  return find;
}

/** With --all-regions, a flag holds in each region. */
export async function loadAssumptions(
  job: Job,
  options: HomeOptions,
): Promise<(place: Place) => HomeAssumptions> {
  const flags = Object.entries(options).filter(([key]) => key in DEFAULT_HOMES && key !== 'sizes');
  const sizesIn =
    options.sizes === undefined
      ? undefined
      : await loadSizes(job, options.sizes, Boolean(options.allRegions));
  return (place) => {
    const stored = assumptionsOf(job.document?.view ?? DEFAULT_VIEW, place);
    return { ...stored, ...Object.fromEntries(flags), sizes: sizesIn?.(place) ?? stored.sizes };
  };
}
