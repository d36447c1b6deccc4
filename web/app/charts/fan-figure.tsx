import type { ComponentChildren } from 'preact';
import { breaksOf, type ForecastResult, type SeriesResult } from '../../lib/results/forecast.ts';
import { eachPath, pathsOf } from '../../lib/results/questions.ts';
import { LEVELS } from '../../lib/scenario/schema.ts';
import { Check } from '../components/fields.tsx';
import { Figure } from '../components/figure.tsx';
import { useSession } from '../state/session.ts';
import { useAnalysis } from '../state/use-analysis.ts';
import { placeOf } from '../views/words.ts';
import { FanChart, fanSheet, withLevel } from './fan-chart.tsx';
import type { Line } from './fan-drawing.tsx';
import { SECOND } from './style.ts';

const SINGLE_PATHS = 10;

interface Props {
  result: ForecastResult;
  fan: SeriesResult;
  /** The result is from the first paths of a run that is under way. */
  isSketch?: boolean;
  control?: ComponentChildren;
  /** Drawn over the bands, such as a threshold. */
  overlay?: readonly Line[];
}

/** The large fan, with the choice of bands and of single paths. */
export function FanFigure({ result, fan, isSketch = false, control, overlay }: Props) {
  const session = useSession();
  const { levels: chosen, singlePaths } = session.view.value;
  const levels = withLevel(chosen, result.scenario.level);
  const { value: single } = useAnalysis(
    async (runtime, options) => {
      if (!singlePaths || isSketch) return undefined;
      const paths = await pathsOf(
        runtime,
        result.request,
        fan,
        Math.min(SINGLE_PATHS, result.scenario.paths),
        options,
      );
      const lines = [...eachPath(paths)].map((values) =>
        values
          .map((value, ahead) => ({ year: paths.jumpOff + ahead, value }))
          .slice(result.request.model.estimate ? 1 : 0),
      );
      return {
        fan,
        marks: lines.map((points) => ({ points, color: SECOND, width: 0.9 })),
      };
    },
    [singlePaths && fan],
  );
  const marks = [...(single?.fan === fan ? single.marks : []), ...(overlay ?? [])];
  const toggle = (level: (typeof LEVELS)[number], on: boolean) =>
    session.show({ levels: LEVELS.filter((one) => (one === level ? on : chosen.includes(one))) });
  return (
    <div>
      <Figure
        id="fan"
        title={`${fan.label}, ${placeOf(result)}`}
        subtitle={
          isSketch
            ? 'Provisional, from the first simulated futures'
            : `From ${result.scenario.paths.toLocaleString('en-GB')} simulated futures, at 1 January of each year`
        }
        fan={fan}
        sheet={() => fanSheet(fan, levels)}
        control={control}
      >
        <FanChart fan={fan} levels={levels} overlay={marks} breaks={breaksOf(result)} />
      </Figure>
      <fieldset class="chart-options">
        <legend class="visually-hidden">Show in the chart</legend>
        {LEVELS.map((level) => (
          <Check
            key={level}
            label={`${level}%`}
            checked={levels.includes(level)}
            disabled={level === result.scenario.level}
            onChange={(on) => toggle(level, on)}
          />
        ))}
        <Check
          label="Single futures"
          checked={singlePaths}
          onChange={(on) => session.show({ singlePaths: on })}
        />
      </fieldset>
    </div>
  );
}
