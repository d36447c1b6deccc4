import type { Command } from 'commander';
import { openRuntime } from '../node-runtime.ts';
import { addFormatOption, type FormatOption, printInParts } from '../output.ts';

async function run(options: FormatOption): Promise<void> {
  const { library } = await openRuntime({ workers: 1 });
  async function* rows() {
    for (const { id, title, licence } of library.catalogue) {
      const { years } = (await library.pack(id)).table;
      yield [[id, title, years[0] ?? null, years.at(-1) ?? null, licence]];
    }
  }
  await printInParts(['id', 'name', 'first_year', 'last_year', 'licence'], rows(), options);
}

export function addPacksCommand(program: Command): void {
  addFormatOption(program.command('packs').description('the data packs that are built')).action(run);
}
