import type { Command } from 'commander';
import { tableSheet } from '../../lib/export/sheets.ts';
import { loadInput } from '../input.ts';
import { openRuntime } from '../node-runtime.ts';
import { addFormatOption, type FormatOption, print } from '../output.ts';

export function addReadCommand(program: Command): void {
  const command = program
    .command('read')
    .description('a table as it is understood, in tidy form')
    .argument('<file>', 'a table file, or any other input');
  addFormatOption(command).action(async (input: string, options: FormatOption) => {
    const { dataset } = await loadInput(await openRuntime({ workers: 1 }), input);
    await print(tableSheet(dataset.table), options);
  });
}
