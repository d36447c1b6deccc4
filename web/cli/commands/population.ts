import type { Command } from 'commander';
import { forecastSheet } from '../../lib/export/sheets.ts';
import { noticesOf } from '../../lib/results/forecast.ts';
import { populationFans, vitalIndicators } from '../../lib/results/population.ts';
import { resolveScenario } from '../../lib/scenario/request.ts';
import { addFormatOption, type FormatOption, notify, print } from '../output.ts';
import { type Job, scenarioCommand } from '../scenario-command.ts';

async function run({ runtime, scenario }: Job, options: FormatOption): Promise<void> {
  const resolved = await resolveScenario(runtime.library, scenario);
  const fans = await Promise.all([populationFans(runtime, resolved), vitalIndicators(runtime, resolved)]);
  notify(...(await noticesOf(runtime, resolved)));
  await print(forecastSheet(fans.flat()), options);
}

export function addPopulationCommand(program: Command): void {
  addFormatOption(
    scenarioCommand(
      program,
      'population',
      'population, old-age dependency, fertility, life expectancy and migration',
      run,
    ),
  );
}
