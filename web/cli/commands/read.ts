import type { Command } from 'commander';
import { tableSheet } from '../../lib/export/sheets.ts';
import { loadInput } from '../input.ts';
import { openRuntime } from '../node-runtime.ts';
import { addFormatOption, type FormatOption, print } from '../output.ts';

import { addReadOptions, type ReadFlags, readOptionsOf } from '../read-options.ts';

export function addReadCommand(program: Command): void {
  const command = program
    .command('read')
    .description('a table as it is understood, in tidy form')
    .argument('<file>', 'a table file, or any other input');
  addFormatOption(addReadOptions(command)).action(
    async (input: string, options: FormatOption & ReadFlags) => {
      const { dataset } = await loadInput(await openRuntime({ workers: 1 }), input, readOptionsOf(options), {
        files: options.add,
        forForecast: false,
      });
      await print(tableSheet(dataset.table), options);
    },
  );
}
