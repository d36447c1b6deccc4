import { pastFan } from '../../../lib/backtest/past-fan.ts';
import { planBacktest, possibleOrigins } from '../../../lib/backtest/plan.ts';
import type { SeriesResult } from '../../../lib/results/forecast.ts';
import { formatRange, formatValue } from '../../../lib/results/format.ts';
import { boundsOf, lastOf } from '../../../lib/results/summaries.ts';
import type { Level } from '../../../lib/scenario/schema.ts';
import { FanChart, fanSheet, withLevel } from '../../charts/fan-chart.tsx';
import { Await } from '../../components/await.tsx';
import { Select, Slider } from '../../components/fields.tsx';
import { Figure } from '../../components/figure.tsx';
import { useSession } from '../../state/session.ts';
import { useAnalysis } from '../../state/use-analysis.ts';
import { placeOf } from '../words.ts';
import { POPULATION_WORDS, shortName, type TestProps } from './words.ts';

/** Few enough for the fan to follow the hand. */
const PATHS = 1000;

function Verdict({ fan, level, given }: { fan: SeriesResult; level: Level; given: boolean }) {
  const last = lastOf(fan);
  const outcome = fan.observed.at(-1)?.value ?? Number.NaN;
  const range = boundsOf(last, level);
  const place = outcome < range[0] ? 'below' : outcome > range[1] ? 'above' : 'inside';
  return (
    <p class="prose" role="status">
      {given ? 'Given the true population, the' : 'The'} forecast from {fan.forecast[0]?.year} for {last.year}{' '}
      would have been <strong>{formatValue(last.p50, fan.format)}</strong>. It turned out to be{' '}
      <strong>{formatValue(outcome, fan.format)}</strong>, {place} the {level}% range of{' '}
      {formatRange(range, fan.format)}.
    </p>
  );
}

export function PastFanFigure({ result, population }: TestProps) {
  const session = useSession();
  const view = session.view.value;
  const { scenario, outline, request } = result;
  const origins = possibleOrigins(scenario, outline.years);
  const origin =
    origins.find((year) => year === view.origin) ??
    planBacktest(scenario, outline.years).origins[0] ??
    scenario.fit.from;
  // A population that is given has no error to show.
  const choices = result.series.filter(({ id }) => population === 'trend' || id !== 'population');
  const series =
    choices.find(({ id }) => id === (view.series || result.headline.id)) ?? choices[0] ?? result.headline;
  const analysis = useAnalysis(
    async ({ pool }, { signal }) => ({
      fan: {
        ...series,
        ...(await pastFan(pool, request, series, origin, { population, paths: PATHS }, signal)),
      },
      title: `${series.label}, ${placeOf(result)}`,
      credit: `Data: ${result.dataset.credit}`,
      given: population === 'observed',
      subtitle: `Forecast from ${origin} by “${shortName(scenario.model.id)}”, ${POPULATION_WORDS[population]}. The dots are what happened`,
    }),
    [result, series, origin, population],
  );
  return (
    <>
      <div class="backtest-controls">
        {origins.length > 1 && (
          <Slider
            label="Forecast from"
            value={origins.indexOf(origin)}
            min={0}
            max={origins.length - 1}
            show={(index) => `${origins[index]}`}
            onChange={(index) => session.show({ origin: origins[index] ?? origin })}
          />
        )}
        <Select
          label="Show"
          value={series.id}
          choices={choices.map(({ id, label }) => [id, label])}
          onChange={(id) => session.show({ series: id })}
        />
        {scenario.positions.length > 1 && (
          <Select
            label="Population in the test"
            value={population}
            choices={[
              ['observed', 'As it came about'],
              ['trend', 'Forecast from its trend'],
            ]}
            onChange={(testPopulation) => session.show({ testPopulation })}
          />
        )}
      </div>
      <Await analysis={analysis}>
        {({ fan, given, title, subtitle, credit }) => (
          <>
            <Figure id="fan" title={title} subtitle={subtitle} credit={credit} sheet={() => fanSheet(fan)}>
              <FanChart fan={fan} levels={withLevel(view.levels, scenario.level)} />
            </Figure>
            <Verdict fan={fan} level={scenario.level} given={given} />
          </>
        )}
      </Await>
    </>
  );
}
