import type { Command } from 'commander';
import { tableSheet } from '../../lib/export/sheets.ts';
import { repeated } from '../arguments.ts';
import { loadInput } from '../input.ts';
import { openRuntime } from '../node-runtime.ts';
import { addFormatOption, type FormatOption, print } from '../output.ts';

import { addReadOptions, extrasOf, type ReadFlags, readOptionsOf } from '../read-options.ts';

export function addReadCommand(program: Command): void {
  const command = program
    .command('read')
    .description('a table as it is understood, in tidy form')
    .argument('<file>', 'a table file, the address of a file or of a PxWeb table, or any other input');
  addFormatOption(addReadOptions(command))
    .option('--region <name>', 'the same as --keep-region', repeated(String))
    .action(async (input: string, given: FormatOption & ReadFlags & { region?: string[] }) => {
      const options = {
        ...given,
        ...(given.region && { keepRegion: [...given.region, ...(given.keepRegion ?? [])] }),
      };
      const { dataset } = await loadInput(await openRuntime({ workers: 1 }), input, readOptionsOf(options), {
        ...extrasOf(options),
        forForecast: false,
      });
      await print(tableSheet(dataset.table), options);
    });
}
