import { useState } from 'preact/hooks';
import { type BacktestResult, backtest } from '../../../lib/backtest/backtest.ts';
import type { Scenario } from '../../../lib/scenario/schema.ts';
import { Await } from '../../components/await.tsx';
import { Select } from '../../components/fields.tsx';
import { useSession } from '../../state/session.ts';
import { useAnalysis } from '../../state/use-analysis.ts';
import { CoverageFigure } from './coverage-figure.tsx';
import { HouseholdTable, LeagueTable, standingsAt } from './league-table.tsx';
import { shortName, type TestProps, yearsAhead } from './words.ts';

/** A back-test takes seconds, so it is kept for a return to this view. */
const finished = {
  observed: new WeakMap<Scenario, BacktestResult>(),
  trend: new WeakMap<Scenario, BacktestResult>(),
};

function Scores({ result, test }: Pick<TestProps, 'result'> & { test: BacktestResult }) {
  const session = useSession();
  const { horizons } = test.plan;
  const horizon = horizons.find((years) => years === session.view.value.yearsAhead) ?? horizons.at(-1) ?? 1;
  const shown = { result, test, horizon, standings: standingsAt(test, horizon) };
  return (
    <>
      {shown.standings.length > 0 && (
        <>
          <div class="toolbar">
            <Select
              label="Judged"
              value={horizon}
              choices={horizons.map((years) => [years, yearsAhead(years)])}
              onChange={(years) => session.show({ yearsAhead: years })}
            />
          </div>
          <LeagueTable {...shown} />
          <CoverageFigure {...shown} />
          <HouseholdTable {...shown} />
        </>
      )}
      {test.leftOut.map(({ model, origin, reason }) => (
        <small key={model}>
          “{shortName(model)}” is left out, because it cannot forecast from {origin}. {reason}
        </small>
      ))}
    </>
  );
}

export function League({ result, population }: TestProps) {
  const [done, setDone] = useState(0);
  const { scenario } = result;
  const analysis = useAnalysis(
    async (runtime, { signal }) => {
      const onProgress = (part: number) => void (signal.aborted || setDone(part));
      onProgress(0);
      const test =
        finished[population].get(scenario) ??
        (await backtest(runtime, scenario, { population }, { signal, onProgress }));
      finished[population].set(scenario, test);
      return { result, test };
    },
    [scenario, population],
  );
  return (
    <section class="stack backtest-league">
      <h2 class="section-title">Which model did best?</h2>
      <p class="prose">
        One forecast can be lucky. Here every model forecasts from many years, and is scored on how it divides
        each age and sex over the positions. The cohort model’s constants were learnt on Dutch and Swedish
        registers among others, so a table of your own is a fairer test of it.
      </p>
      {analysis.busy && (
        <progress class="backtest-progress" value={done} aria-label="Back-testing the models" />
      )}
      <Await analysis={analysis}>{(value) => <Scores {...value} />}</Await>
    </section>
  );
}
