import { ageSeries } from '../../../lib/results/by-age.ts';
import { replay } from '../../../lib/results/forecast.ts';
import { populationFans, vitalIndicators } from '../../../lib/results/population.ts';
import { hasVitalRates } from '../../../lib/scenario/population.ts';
import { SmallFans } from '../../charts/small-fans.tsx';
import { Await } from '../../components/await.tsx';
import { useSession } from '../../state/session.ts';
import { useAnalysis } from '../../state/use-analysis.ts';
import { Headline } from '../forecast/headline.tsx';
import type { ViewProps } from '../view-props.ts';
import { placeOf } from '../words.ts';
import { AgePyramid } from './age-pyramid.tsx';

export function PopulationView({ result }: ViewProps) {
  const { scenario, outline } = result;
  const [total] = (useSession().provisional.value ?? result).series;
  const pyramid = useAnalysis(
    async (runtime, options) => {
      const everybody = scenario.positions.map(({ id }) => id);
      return {
        scenario,
        fans: await replay(
          runtime,
          result,
          ageSeries(outline.ages, [['ALL', everybody]], 'persons', result.request.sexless),
          options,
        ),
      };
    },
    [result],
  );
  const fans = useAnalysis(
    async (runtime, options) =>
      (
        await Promise.all([
          populationFans(runtime, result, options),
          vitalIndicators(runtime, result, options),
        ])
      ).flat(),
    [result],
  );
  return (
    <>
      <p class="eyebrow">{placeOf(result)}</p>
      {total && <Headline fan={total} level={scenario.level} />}
      <Await analysis={pyramid}>{(found) => <AgePyramid {...found} />}</Await>
      <h2 class="section-title">What lies behind it</h2>
      {!hasVitalRates(scenario.population) && (
        <p class="prose">
          This population forecast is not made from counted births and deaths. To see fertility, life
          expectancy and migration, choose UN rates under “Population assumptions”.
        </p>
      )}
      <Await analysis={fans}>{(found) => <SmallFans fans={found} level={scenario.level} />}</Await>
    </>
  );
}
