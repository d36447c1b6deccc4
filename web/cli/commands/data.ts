import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { RECIPES } from '../../lib/packs/manifest.ts';
import { HOW_TO_GET_DATA, packList } from '../../lib/packs/pack.ts';
import type { Recipe } from '../../lib/packs/recipe.ts';
import { findUnRecipe } from '../../lib/packs/un/recipes.ts';
import { Refusal } from '../../lib/refusal.ts';
import { buildPacks, type Outcome } from '../data/build-packs.ts';
import { SourceReader } from '../data/sources.ts';
import { notify } from '../output.ts';
import { PACKAGE_ROOT, packsFolder } from '../paths.ts';

interface DataOptions {
  mirror?: string;
  offline?: true;
  again?: true;
}

function findRecipe(id: string): Recipe {
  const recipe = RECIPES.find((candidate) => candidate.id === id) ?? findUnRecipe(id);
  if (!recipe)
    throw new Refusal(
      `There is no data pack "${id}". The packs are ${packList(RECIPES)}, and un: with any country's three-letter ISO code.`,
    );
  return recipe;
}

function sourceFolder(): string | undefined {
  const named = process.env.HEARTHCAST_DATA;
  if (named && !existsSync(named))
    throw new Refusal(`HEARTHCAST_DATA is ${named}, but there is no such folder.`);
  return named || [resolve(PACKAGE_ROOT, '../shared/data/sources')].find((folder) => existsSync(folder));
}

async function run(ids: string[], { mirror, offline, again }: DataOptions): Promise<void> {
  const sources = new SourceReader({ folder: sourceFolder(), mirror, offline });
  const outcomes = await buildPacks(
    ids.length > 0 ? ids.map(findRecipe) : RECIPES,
    sources,
    packsFolder(),
    again,
  );
  const having = (...states: Outcome['state'][]) => outcomes.filter(({ state }) => states.includes(state));
  notify(...having('built').flatMap(({ reason }) => reason ?? []));
  if (having('built', 'kept').length > 0) notify(`Data packs ready: ${packList(having('built', 'kept'))}.`);
  // Without a network the default run is no failure: the page still works, on Exampleland.
  const failed = ids.length > 0 ? having('failed', 'unavailable') : having('failed');
  if (failed.length > 0)
    throw new Refusal(failed.map(({ id, reason }) => `The pack ${id} was not built. ${reason}`).join('\n'));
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
    .argument('[packs...]', 'pack ids (default: all)')
    .option('--mirror <address>', 'download the sources from under this address')
    .option('--offline', 'download nothing')
    .option('--again', 'also rebuild packs that are there')
    .action(run);
}
