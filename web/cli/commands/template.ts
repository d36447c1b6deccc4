import { Argument, type Command } from 'commander';
import { templates } from '../../lib/read/templates.ts';

export function addTemplateCommand(program: Command): void {
  const all = templates();
  program
    .command('template')
    .description('a table to fill in, with synthetic numbers')
    .addArgument(new Argument('<kind>').choices(all.map(({ id }) => id)))
    .action((kind: string) => void process.stdout.write(all.find(({ id }) => id === kind)?.csv ?? ''));
}
