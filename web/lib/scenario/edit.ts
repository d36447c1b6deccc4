/** Making and changing scenarios. The page and the command share these, so their defaults agree. */
import type { Core } from '../../../wasm/core.ts';
import type { FractionOptions, Split } from '../../../wasm/types.ts';
import { type Detail, describePosition, positionsAt } from '../data/positions.ts';
import { findRegion } from '../data/regions.ts';
import type { Dataset } from '../packs/library.ts';
import { Refusal } from '../refusal.ts';
import { DEFAULT_MULTISTATE } from './multistate.ts';
import { defaultPopulation } from './population.ts';
import type { ErrorId, ModelId, OtherData, Position, Scenario } from './schema.ts';
import { adaptTree, GENERAL_TREES, PAPER_TREES, TREE_IDS } from './trees.ts';

export type TreeMaker = Pick<Core, 'defaultTree'>;

export const DEFAULT_HORIZON = 30;

/** Alho and Keilman's mean squared errors of fractions 1 to 4, which built up over 11 years. */
const NORWEGIAN_ERRORS = { years: 11, variances: [0.09, 0.098, 0.129, 0.321], age: 0.65, sex: 0.68 };

export const DEFAULT_FRACTION: FractionOptions = {
  trendYears: null,
  sexesApart: false,
  index: 'rwd',
  fittedJumpOff: false,
  smoothing: 0,
  agePattern: [],
  bootstrap: false,
  ratioDrift: true,
  ageCorrelation: null,
  sexCorrelation: null,
  innovationSd: 0,
  driftSd: 0,
};

export function defaultScenario(core: TreeMaker, dataset: Dataset, region?: string): Scenario {
  const { years, regions, positions: ids } = dataset.table;
  const [from = 0, to = from] = [years[0], years.at(-1)];
  const positions = ids.map(describePosition);
  const splits = core.defaultTree(positions, true);
  const scenario: Scenario = {
    data: dataset.source,
    region: region === undefined ? (regions[0] ?? '') : findRegion(dataset.table, region),
    // Packs hold single ages for the population's sake. A user's table keeps the ages that it has.
    ageWidth: dataset.source.kind === 'pack' ? 5 : 1,
    positions,
    tree: { id: 'default', splits },
    fit: { from, to, breaks: dataset.breaks, minAge: 15 },
    model: { id: 'brass', pool: [], path: null, multistate: null },
    fractions: splits.map(() => DEFAULT_FRACTION),
    errors: { id: 'model', studentT: false, donor: null, pastJumpOff: null, pastForecast: null },
    households: { couples: 'half', coherent: false, institutions: 'shares', capacity: [] },
    population: defaultPopulation(dataset),
    to: to + DEFAULT_HORIZON,
    paths: 3000,
    seed: 1,
    level: 80,
    preset: null,
  };
  if (years.length > 1) return withModel(scenario, 'cohort');
  // One census has no history to fit a trend or an error on.
  return withErrors(withModel(scenario, 'constant'), 'given');
}

/** Moves the jump-off, and the last year with it, so that the horizon stays as long. */
export function withFit(scenario: Scenario, from: number, to: number): Scenario {
  const shift = to - scenario.fit.to;
  const { pastJumpOff, pastForecast } = scenario.errors;
  const errors = {
    ...scenario.errors,
    pastJumpOff: pastJumpOff === null || pastForecast ? pastJumpOff : pastJumpOff + shift,
  };
  return { ...scenario, fit: { ...scenario.fit, from, to }, errors, to: scenario.to + shift };
}

/** Changes the options of all fractions, or of those with the given ids. */
export function withFractions(
  scenario: Scenario,
  change: Partial<FractionOptions>,
  ids?: readonly string[],
): Scenario {
  const own = scenario.tree.splits.map((split) => split.id);
  const unknown = ids?.find((id) => !own.includes(id));
  if (unknown !== undefined)
    throw new Refusal(`The tree has no fraction "${unknown}". It has ${own.join(', ')}.`);
  const chosen = (index: number) => !ids || ids.includes(own[index] ?? '');
  return {
    ...scenario,
    fractions: scenario.fractions.map((options, index) =>
      chosen(index) ? { ...options, ...change } : options,
    ),
  };
}

/** The 2013 and 2014 papers draw from Student's t. */
const usesStudentT = (id: string) => id === 'rwd' || id === 'product-ratio';

/** The cohort model has coherent couples and forecasts children's shares. The papers' models do neither. */
function withCohortDefaults(scenario: Scenario, on: boolean): Scenario {
  const households = { ...scenario.households, coherent: on };
  if (scenario.tree.id !== (on ? 'default' : 'full')) return { ...scenario, households };
  const isChild = (id: string) =>
    scenario.positions.some((position) => position.id === id && position.role === 'child');
  const splits = scenario.tree.splits.map((split) => ({
    ...split,
    fixed: !on && split.of.every(isChild) && !split.against.some(isChild),
  }));
  return { ...scenario, households, tree: { id: on ? 'full' : 'default', splits } };
}

/** A point path from outside the time series has no errors of its own. */
const usualErrors = (id: ModelId): ErrorId => (id === 'supplied' || id === 'multistate' ? 'rwd' : 'model');

export function withModel(start: Scenario, id: ModelId): Scenario {
  const toCohort = id === 'cohort';
  const scenario = toCohort === (start.model.id === 'cohort') ? start : withCohortDefaults(start, toCohort);
  const model = {
    id,
    pool: id === 'brass' ? scenario.model.pool : [],
    path: id === 'supplied' ? scenario.model.path : null,
    multistate: id === 'multistate' ? (scenario.model.multistate ?? DEFAULT_MULTISTATE) : null,
  };
  // Errors that were chosen stay. Those that came with the old model make way for the new one's.
  if (scenario.errors.id !== usualErrors(scenario.model.id)) return { ...scenario, model };
  return withErrors({ ...scenario, model }, usualErrors(id));
}

/** `given` starts from Alho and Keilman's figures: fraction by fraction on their tree, else their first. */
export function withErrors(scenario: Scenario, id: ErrorId): Scenario {
  const past = id === 'past-forecast';
  const errors = {
    id,
    studentT: usesStudentT(id === 'model' ? scenario.model.id : id),
    donor: past || id === 'given' || id === 'none' ? null : scenario.errors.donor,
    pastJumpOff: past
      ? (scenario.errors.pastJumpOff ?? Math.max(scenario.fit.from, scenario.fit.to - NORWEGIAN_ERRORS.years))
      : null,
    pastForecast: past ? scenario.errors.pastForecast : null,
  };
  if (id !== 'given' && scenario.errors.id !== 'given') return { ...scenario, errors };
  const { years, variances, age, sex } = NORWEGIAN_ERRORS;
  const fractions = scenario.fractions.map((options, index) => {
    if (id !== 'given')
      return { ...options, innovationSd: 0, driftSd: 0, ageCorrelation: null, sexCorrelation: null };
    const number = scenario.tree.id === 'alho-keilman' ? Number(scenario.tree.splits[index]?.id) : 1;
    const variance = variances[number - 1] ?? 0;
    return {
      ...options,
      innovationSd: Math.sqrt(variance / years),
      driftSd: 0,
      ageCorrelation: age,
      sexCorrelation: sex,
    };
  });
  return { ...scenario, errors, fractions };
}

export function otherData(dataset: Dataset, region?: string): OtherData[] {
  const regions = region === undefined ? dataset.table.regions : [findRegion(dataset.table, region)];
  return regions.map((name) => ({ data: dataset.source, region: name, breaks: dataset.breaks }));
}

/** Options on which all the old fractions agreed carry over to the new ones. */
export function withSplits(scenario: Scenario, id: string, splits: Split[]): Scenario {
  const agreed = Object.entries(scenario.fractions[0] ?? {}).filter(([key, value]) =>
    scenario.fractions.every(
      (options) => JSON.stringify(options[key as keyof FractionOptions]) === JSON.stringify(value),
    ),
  );
  const options = { ...DEFAULT_FRACTION, ...Object.fromEntries(agreed) };
  const changed = { ...scenario, tree: { id, splits }, fractions: splits.map(() => options) };
  return scenario.errors.id === 'given' ? withErrors(changed, 'given') : changed;
}

/** Keeps a paper's tree where it fits the new positions, and else takes a general one. */
export function withPositions(core: TreeMaker, scenario: Scenario, positions: Position[]): Scenario {
  const ids = (list: readonly Position[]) => JSON.stringify(list.map((position) => position.id));
  if (ids(positions) === ids(scenario.positions)) return { ...scenario, positions };
  const paper = PAPER_TREES.get(scenario.tree.id);
  const adapted = paper && adaptTree(paper, positions);
  if (adapted) return withSplits({ ...scenario, positions }, scenario.tree.id, adapted);
  const id = scenario.tree.id === 'full' ? 'full' : 'default';
  return withSplits({ ...scenario, positions }, id, core.defaultTree(positions, id === 'default'));
}

/** The table's positions at this detail. What the user set for a position that remains is kept. */
export function positionsKeepingEdits(scenario: Scenario, dataset: Dataset, detail: Detail): Position[] {
  return positionsAt(dataset.table.positions, detail).map((fresh) => {
    const old = scenario.positions.find((position) => position.id === fresh.id);
    return old ? { ...old, from: fresh.from } : fresh;
  });
}

/** A paper's tree brings that paper's positions with it. */
export function withTree(core: TreeMaker, scenario: Scenario, dataset: Dataset, id: string): Scenario {
  if (GENERAL_TREES.has(id))
    return withSplits(scenario, id, core.defaultTree(scenario.positions, id === 'default'));
  const paper = PAPER_TREES.get(id);
  if (!paper) throw new Refusal(`There is no tree "${id}". The trees are ${TREE_IDS.join(', ')}.`);
  const positions = positionsKeepingEdits(scenario, dataset, paper.detail);
  const splits = adaptTree(paper, positions);
  if (!splits)
    throw new Refusal(
      `The tree "${id}" is for the ${paper.detail} household positions, but the table has ${dataset.table.positions.join(', ')}. Use the tree "default".`,
    );
  return withSplits({ ...scenario, positions }, id, splits);
}
