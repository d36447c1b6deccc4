import { type Command, Option } from 'commander';
import type { MultistateReport } from '../../../wasm/multistate-types.ts';
import type { FitReport } from '../../../wasm/types.ts';
import { ageLabel, SEXES } from '../../lib/data/table.ts';
import { type Sheet, sheetOf } from '../../lib/export/csv.ts';
import { fitSheet, forecastSheet } from '../../lib/export/sheets.ts';
import { Refusal } from '../../lib/refusal.ts';
import { fitReport, fitRows, varianceSplit } from '../../lib/results/fit.ts';
import { replay } from '../../lib/results/forecast.ts';
import { coupleGapSeries, standardSeries } from '../../lib/results/series.ts';
import { lifeTableSheet, multistateReport, ratesSheet } from '../../lib/results/transitions.ts';
import { type Resolved, resolveScenario } from '../../lib/scenario/request.ts';
import { addFormatOption, type FormatOption, notify, print } from '../output.ts';
import { type Job, scenarioCommand } from '../scenario-command.ts';

function curvesSheet({ fractions }: FitReport): Sheet {
  const rows = fractions.flatMap(({ id, curves }) =>
    curves.flatMap(({ group, name, x, y }) => x.map((at, index) => [id, group, name, at, y[index] ?? null])),
  );
  return { columns: ['fraction', 'group', 'curve', 'x', 'value'], rows };
}

function residualsSheet({ fractions, years, ages }: FitReport): Sheet {
  const rows = fractions.flatMap(({ id, observed, fitted, residuals }) =>
    [...residuals.values].flatMap((residual, index) => {
      if (Number.isNaN(residual)) return [];
      const cell = index % residuals.columns;
      const place = [
        years[Math.floor(index / residuals.columns)] ?? null,
        SEXES[Math.floor(cell / ages.length)] ?? null,
        ageLabel(ages, cell % ages.length),
      ];
      return [[id, ...place, observed.values[index] ?? null, fitted.values[index] ?? null, residual]];
    }),
  );
  return { columns: ['fraction', 'year', 'sex', 'age', 'observed', 'fitted', 'residual'], rows };
}

async function varianceSheet({ runtime, scenario }: Job, resolved: Resolved): Promise<Sheet> {
  const series = standardSeries(scenario.positions);
  const splits = await varianceSplit(runtime, resolved, series);
  const rows = series.flatMap(({ id }, index) =>
    (splits[index] ?? []).map((split) => ({ series: id, ...split })),
  );
  return sheetOf(['year', 'series', 'population', 'shares', 'innovation', 'drift', 'fit'], rows);
}

const ofReport =
  (toSheet: (report: FitReport) => Sheet) =>
  async ({ runtime }: Job, resolved: Resolved) => {
    const report = await fitReport(runtime, resolved);
    notify(...report.fractions.flatMap(({ notices }) => notices));
    return toSheet(report);
  };

const ofMultistate =
  (toSheet: (report: MultistateReport) => Sheet) =>
  async ({ runtime, scenario }: Job, resolved: Resolved) => {
    if (!scenario.model.multistate)
      throw new Refusal('Transition rates and their life table need --model multistate.');
    const report = await multistateReport(runtime, resolved);
    notify(...report.notices);
    return toSheet(report);
  };

const PARTS = {
  estimates: ofReport((report) => fitSheet(fitRows(report))),
  curves: ofReport(curvesSheet),
  residuals: ofReport(residualsSheet),
  variance: varianceSheet,
  rates: ofMultistate(ratesSheet),
  'life-table': ofMultistate(lifeTableSheet),
  couples: async ({ runtime, scenario }: Job, resolved: Resolved) =>
    forecastSheet(await replay(runtime, resolved, coupleGapSeries(scenario.positions))),
};

async function run(job: Job, options: FormatOption & { show: keyof typeof PARTS }): Promise<void> {
  const resolved = await resolveScenario(job.runtime.library, job.scenario);
  notify(...resolved.notices);
  await print(await PARTS[options.show](job, resolved), options);
}

export function addFitCommand(program: Command): void {
  addFormatOption(
    scenarioCommand(program, 'fit', "the share model's estimates and diagnostics", run),
  ).addOption(new Option('--show <part>', 'what to print').choices(Object.keys(PARTS)).default('estimates'));
}
