/** A lesson is two states of the real page, with a prediction to make in between. */

import type { Runtime } from '../../lib/engine/runtime.ts';
import type { Dataset } from '../../lib/packs/library.ts';
import { type ForecastResult, forecast, type SeriesResult } from '../../lib/results/forecast.ts';
import { formatPercent, formatRange, formatSigned, formatValue } from '../../lib/results/format.ts';
import { boundsOf, lastOf, type YearSummary } from '../../lib/results/summaries.ts';
import { defaultScenario, withModel } from '../../lib/scenario/edit.ts';
import { withMethodsOf } from '../../lib/scenario/methods.ts';
import type { Scenario } from '../../lib/scenario/schema.ts';
import { DEFAULT_VIEW, type View } from '../../lib/scenario/view.ts';

export interface Context {
  runtime: Runtime;
  dataset: Dataset;
  /** The table's default forecast, and the same with the Brass model. */
  usual: Scenario;
  brass: Scenario;
  signal?: AbortSignal | undefined;
  run(scenario: Scenario): Promise<ForecastResult>;
}

export interface PageState {
  scenario: Scenario;
  view: Partial<View>;
}

export interface Solution {
  /** An index into the lesson's choices. */
  correct: number;
  explanation: string;
  exercises: { task: string; answer: string }[];
}

export interface Lesson {
  /** Links name a lesson by this. */
  id: string;
  title: string;
  aim: string;
  /** Words in [brackets] come from the glossary. */
  introduction: string;
  question: string;
  choices: string[];
  /** It needs no more than a country's estimate from summary figures has. */
  runsOnEstimates?: boolean;
  drawsTree?: true;
  before(context: Context): PageState;
  after(context: Context): PageState;
  /** From the loaded table: no answer is written in advance. */
  solve(context: Context): Promise<Solution>;
}

const FEWEST_YEARS = 20;

/** The lessons speak of these positions, and the last one needs years to look back on. */
export function suits({ runsOnEstimates = false }: Lesson, { table, estimated }: Dataset): boolean {
  if (estimated) return runsOnEstimates;
  const has = (id: string) => table.positions.some((position) => position.startsWith(id));
  return (
    ['CHLD', 'SIN0', 'COH', 'MAR', 'SIN+', 'OTHR', 'INST'].every(has) &&
    table.years.length >= FEWEST_YEARS &&
    [40, 45, 75].every((age) => table.ages.includes(age))
  );
}

/** With `goesOn`, the lesson has begun, perhaps in a link, and keeps the methods that it began with. */
export async function lessonContext(
  runtime: Runtime,
  lesson: Lesson,
  { dataset: loaded, scenario }: Pick<ForecastResult, 'dataset' | 'scenario'>,
  { goesOn, signal }: { goesOn: boolean; signal?: AbortSignal },
): Promise<Context> {
  const dataset = suits(lesson, loaded) ? loaded : await runtime.library.pack(runtime.library.firstPack);
  const fresh = {
    ...defaultScenario(runtime.core, dataset, dataset === loaded ? scenario.region : undefined),
    ageWidth: 5,
  };
  const usual = goesOn ? withMethodsOf(scenario, fresh) : fresh;
  return {
    runtime,
    dataset,
    usual,
    brass: withModel(usual, 'brass'),
    signal,
    run: (scenario) => forecast(runtime, scenario, { signal }),
  };
}

/** A lesson's page starts from the default view, but keeps what the lecturer added. */
export function lessonView(current: View, lesson: Lesson, state: PageState, guess: number | null): View {
  const { title, note, presenting } = current;
  return { ...DEFAULT_VIEW, title, note, presenting, ...state.view, lesson: lesson.id, guess };
}

export function seriesOf(result: ForecastResult, id: string): SeriesResult {
  const found = result.series.find((series) => series.id === id);
  if (!found) throw new Error(`A table that suits the lessons has the series ${id}.`);
  return found;
}

export const count = (value: number) => formatValue(value, 'count');
export const range80 = (summary: YearSummary) => formatRange(boundsOf(summary, 80), 'count');
export const width80 = (summary: YearSummary) => summary.p90 - summary.p10;
export const growthOf = (fan: SeriesResult) => lastOf(fan).p50 / (fan.forecast[0]?.p50 ?? 1) - 1;
export const signedPercent = (share: number) => formatSigned(share, formatPercent);

/** How many of the limits the value has reached: the index of its choice. */
export const choiceFor = (value: number, ...limits: number[]) =>
  limits.filter((limit) => value >= limit).length;
