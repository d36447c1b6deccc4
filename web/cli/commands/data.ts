import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { ALL_RECIPES, RECIPES } from '../../lib/packs/manifest.ts';
import { HOW_TO_GET_DATA, isWorldPack, packList } from '../../lib/packs/pack.ts';
import type { Recipe } from '../../lib/packs/recipe.ts';
import { Refusal } from '../../lib/refusal.ts';
import { buildPacks, type Outcome } from '../data/build-packs.ts';
import { buildOverview } from '../data/overview.ts';
import { SourceReader } from '../data/sources.ts';
import { notify } from '../output.ts';
import { PACKAGE_ROOT, packsFolder } from '../paths.ts';

interface DataOptions {
  mirror?: string;
  offline?: true;
  again?: true;
  all?: true;
}

const PACKS_A_LINE = 40;

/** With the population that a pack of households needs. */
function findRecipes(id: string): Recipe[] {
  const recipe = ALL_RECIPES.find((candidate) => candidate.id === id.toLowerCase());
  if (!recipe)
    throw new Refusal(
      `There is no data pack "${id}". The packs are ${packList(ALL_RECIPES)}, each by its three-letter ISO code.`,
    );
  return isWorldPack(recipe.id) ? [...findRecipes(recipe.rates ?? ''), recipe] : [recipe];
}

function sourceFolder(): string | undefined {
  const named = process.env.HEARTHCAST_DATA;
  if (named && !existsSync(named))
    throw new Refusal(`HEARTHCAST_DATA is ${named}, but there is no such folder.`);
  return named || [resolve(PACKAGE_ROOT, '../shared/data/sources')].find((folder) => existsSync(folder));
}

async function run(ids: string[], { mirror, offline, again, all }: DataOptions): Promise<void> {
  const sources = new SourceReader({ folder: sourceFolder(), mirror, offline });
  const recipes = all ? ALL_RECIPES : ids.length > 0 ? [...new Set(ids.flatMap(findRecipes))] : RECIPES;
  const outcomes = await buildPacks(recipes, sources, packsFolder(), again, (done) => {
    if (all && done % PACKS_A_LINE === 0) notify(`${done} of ${recipes.length} packs done`);
  });
  await buildOverview(packsFolder(), again);
  const having = (...states: Outcome['state'][]) => outcomes.filter(({ state }) => states.includes(state));
  if (having('built', 'kept').length > 0) notify(`Data packs ready: ${packList(having('built', 'kept'))}.`);
  // Without a network the default run is no failure: the page still works, on Exampleland.
  const failed = all
    ? having('failed', 'unavailable')
    : ids.length > 0
      ? having('failed', 'unavailable', 'empty')
      : having('failed');
  if (failed.length > 0)
    throw new Refusal(
      [
        ...failed.slice(0, 10).map(({ id, reason }) => `The pack ${id} was not built. ${reason}`),
        ...(failed.length > 10
          ? [`Nor were ${failed.length - 10} more. Run the command again to go on.`]
          : []),
      ].join('\n'),
    );
  const missing = having('unavailable');
  if (missing.length > 0)
    notify(
      `Not built: ${packList(missing)}. ${missing[0]?.reason} The synthetic Exampleland needs no data. ${HOW_TO_GET_DATA}`,
    );
}

export function addDataCommand(program: Command): void {
  program
    .command('data')
    .description('build the data packs, from the folder in HEARTHCAST_DATA or by download')
    .argument('[packs...]', 'pack ids (default: the registers and 21 countries)')
    .option('--all', 'every country; a run that was stopped goes on where it was')
    .option('--mirror <address>', 'download the sources from under this address')
    .option('--offline', 'download nothing')
    .option('--again', 'also rebuild packs that are there')
    .action(run);
}
