import type { Score } from '../../../../wasm/backtest-types.ts';
import { type BacktestResult, coverageAt, householdError } from '../../../lib/backtest/backtest.ts';
import { backtestSheet } from '../../../lib/backtest/sheet.ts';
import type { ForecastResult } from '../../../lib/results/forecast.ts';
import { formatPercent, formatValue } from '../../../lib/results/format.ts';
import type { ModelId } from '../../../lib/scenario/schema.ts';
import { DataTable } from '../../components/data-table.tsx';
import { Figure } from '../../components/figure.tsx';
import { POPULATION_WORDS, shortName, yearsAhead } from './words.ts';

interface Standing {
  model: ModelId;
  score: Score;
}

export interface StandingsProps {
  result: ForecastResult;
  test: BacktestResult;
  horizon: number;
  standings: Standing[];
}

/** The fewest misplaced first. */
export function standingsAt(test: BacktestResult, horizon: number): Standing[] {
  return test.models
    .flatMap(({ model, scores }) =>
      scores.filter((score) => score.horizon === horizon).map((score) => ({ model, score })),
    )
    .sort((a, b) => a.score.misplaced - b.score.misplaced);
}

const percent = (part: number, decimals: number) =>
  Number.isNaN(part) ? '–' : formatPercent(part, decimals);
const persons = (count: number) => (Number.isNaN(count) ? '–' : formatValue(count, 'count', 'exact'));

/** The row of the model in use stands out. */
function rowsOf({ result, standings }: StandingsProps, cells: (score: Score) => string[]) {
  return standings.map(({ model, score }) =>
    [shortName(model), ...cells(score)].map((cell, column) =>
      model === result.scenario.model.id ? <strong key={column}>{cell}</strong> : cell,
    ),
  );
}

function originWords({ test, horizon }: StandingsProps): string {
  const origins = (test.models[0]?.byOrigin ?? [])
    .filter(({ scores }) => scores.some((score) => score.horizon === horizon))
    .map(({ origin }) => origin);
  const from =
    origins.length > 1
      ? `The mean of ${origins.length} forecasts, from ${origins[0]} to ${origins.at(-1)}`
      : `One forecast, from ${origins[0]}`;
  return `${from}, ${POPULATION_WORDS[test.plan.population]}`;
}

export function LeagueTable(props: StandingsProps) {
  const title = `League table, ${yearsAhead(props.horizon)}`;
  const rows = rowsOf(props, (score) => [
    percent(score.misplaced, 1),
    percent(coverageAt(score, 0.8), 0),
    persons(score.intervalScore),
    persons(score.crps),
  ]);
  return (
    <Figure
      id="league"
      kind="table"
      title={title}
      subtitle={originWords(props)}
      sheet={() => backtestSheet(props.test)}
    >
      <DataTable
        caption={title}
        columns={['Model', 'People misplaced', 'Inside 80% range', 'Interval score', 'CRPS']}
        rows={rows}
      />
      <ul class="backtest-key">
        <li>
          <strong>People misplaced:</strong> the part of those aged {props.result.scenario.fit.minAge} or more
          whom the forecast put in the wrong position.
        </li>
        <li>
          <strong>Inside 80% range:</strong> how often the range held the true count of a position at one age
          and sex. It should be 80%.
        </li>
        <li>
          <strong>Interval score</strong> and <strong>CRPS</strong> (continuous ranked probability score), in
          persons, punish both misses and needlessly wide ranges. Lower is better.
        </li>
      </ul>
    </Figure>
  );
}

export function HouseholdTable(props: StandingsProps) {
  const types = props.result.series
    .filter(({ id }) => /^households(\.|$)/.test(id))
    .map(({ id, label }) => ({
      type: id.replace(/^households\.?/, ''),
      label: id === 'households' ? 'All' : label.replace(/ households$/, ''),
    }));
  if (types.length === 0) return null;
  const title = `Error in the number of households, ${yearsAhead(props.horizon)}`;
  const rows = rowsOf(props, (score) => types.map(({ type }) => percent(householdError(score, type), 1)));
  return (
    <Figure
      id="household-errors"
      kind="table"
      title={title}
      subtitle="How far the forecast was off on average, too high or too low"
      sheet={() => backtestSheet(props.test)}
    >
      <DataTable caption={title} columns={['Model', ...types.map(({ label }) => label)]} rows={rows} />
    </Figure>
  );
}
