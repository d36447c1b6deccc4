import { ageSeries, coarseAges, eachAlone, sexesOf } from '../../../lib/results/by-age.ts';
import { replay } from '../../../lib/results/forecast.ts';
import { Await } from '../../components/await.tsx';
import { Select } from '../../components/fields.tsx';
import { More } from '../../components/more.tsx';
import { useSession } from '../../state/session.ts';
import { useAnalysis } from '../../state/use-analysis.ts';
import type { ViewProps } from '../view-props.ts';
import { placeOf } from '../words.ts';
import { useYear, YearSlider } from '../year-slider.tsx';
import { type AgeFan, AgeProfile } from './age-profile.tsx';
import { CvTable } from './cv-table.tsx';
import { PositionPyramid } from './position-pyramid.tsx';

/** Means and CVs of hundreds of groups settle long before tails do. */
const MOST_PATHS = 1000;

const sexesIn = (fans: readonly AgeFan[]) => sexesOf(fans[0]?.sex === 'both');

export function AgesView({ result }: ViewProps) {
  const session = useSession();
  const view = session.view.value;
  const { scenario, outline } = result;
  const { positions } = scenario;
  const { sexless } = result.request;
  const year = useYear(scenario);
  const position = positions.find(({ id }) => id === view.position) ?? positions[1] ?? positions[0];
  const shares = useAnalysis(
    async (runtime, options) => ({
      label: position?.label ?? '',
      fans: await replay(
        runtime,
        result,
        ageSeries(outline.ages, eachAlone(position ? [position] : []), 'share', sexless),
        options,
      ),
    }),
    [result, position],
  );
  const persons = useAnalysis(
    async (runtime, options) => {
      const fewer = { ...result, scenario: { ...scenario, paths: Math.min(scenario.paths, MOST_PATHS) } };
      return {
        positions,
        fans: await replay(
          runtime,
          fewer,
          ageSeries(coarseAges(outline.ages, 5), eachAlone(positions), 'persons', sexless),
          options,
        ),
      };
    },
    [result],
  );
  return (
    <>
      <p class="eyebrow">{placeOf(result)}</p>
      <div class="headline">
        <h1>Who lives how, at each age</h1>
      </div>
      <div class="panel form-row pinned">
        <Select
          label="Position"
          value={position?.id ?? ''}
          choices={positions.map(({ id, label }) => [id, label])}
          onChange={(id) => session.show({ position: id })}
        />
        <YearSlider scenario={scenario} />
      </div>
      {positions.length > 1 && (
        <Await analysis={shares}>
          {(found) => (
            <div class="pair">
              {sexesIn(found.fans).map((sex) => (
                <AgeProfile key={sex} {...found} sex={sex} year={year} levels={view.levels} />
              ))}
            </div>
          )}
        </Await>
      )}
      <Await analysis={persons}>
        {(found) => (
          <>
            <PositionPyramid {...found} year={year} />
            <More title="Uncertainty by age and position">
              {sexesIn(found.fans).map((sex) => (
                <CvTable key={sex} {...found} sex={sex} year={year} />
              ))}
            </More>
          </>
        )}
      </Await>
    </>
  );
}
