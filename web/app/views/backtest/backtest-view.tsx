import { possibleOrigins } from '../../../lib/backtest/plan.ts';
import { useSession } from '../../state/session.ts';
import type { ViewProps } from '../view-props.ts';
import { placeOf } from '../words.ts';
import { League } from './league.tsx';
import { PastFanFigure } from './past-fan-figure.tsx';

export function BacktestView({ result }: ViewProps) {
  const { testPopulation } = useSession().view.value;
  const { scenario, outline } = result;
  const hasShares = scenario.positions.length > 1;
  const population = hasShares ? testPopulation : 'trend';
  return (
    <>
      <p class="eyebrow">{placeOf(result)}</p>
      <div class="headline">
        <h1>Would the forecast have been right?</h1>
        <p>
          Go back to an earlier year, forecast with only what was known then, and compare with what happened.
        </p>
      </div>
      {result.dataset.estimated ? (
        <p class="notice">
          One country has too few counts for a back-test. The pooled model was tested on all countries
          together, and its ranges come from that.
        </p>
      ) : possibleOrigins(scenario, outline.years).length === 0 ? (
        <p class="notice">
          A back-test needs a later year to compare a forecast with, and this table has none after{' '}
          {scenario.fit.from}.{' '}
          {outline.years.length > 1 ? 'Fit from an earlier year.' : 'Choose a table with several years.'}
        </p>
      ) : (
        <>
          <PastFanFigure result={result} population={population} />
          {hasShares && <League result={result} population={population} />}
        </>
      )}
    </>
  );
}
