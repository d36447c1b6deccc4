/** Wording that several views share. */

import { MODELS } from '../../../wasm/generated/declarations.ts';
import type { Split } from '../../../wasm/types.ts';
import type { Sex } from '../../lib/data/table.ts';
import { SEXES } from '../../lib/data/table.ts';
import { inSentence } from '../../lib/results/format.ts';
import { SEX_WORDS } from '../../lib/results/series.ts';
import type { Resolved } from '../../lib/scenario/request.ts';
import type { DataSource, ErrorId, ModelId, Population, Scenario } from '../../lib/scenario/schema.ts';

const ofModels = (name: 'name' | 'errorsName') =>
  Object.fromEntries(Object.entries(MODELS).map(([id, model]) => [id, model[name]])) as Record<
    ModelId,
    string
  >;

export const MODEL_NAMES = ofModels('name');

export const ERROR_NAMES: Record<ErrorId, string> = {
  ...ofModels('errorsName'),
  model: 'The share model’s own',
  'past-forecast': 'From an old forecast’s errors',
  given: 'Borrowed from a paper, or your own',
  none: 'None',
};

export const POPULATION_NAMES: Record<Population['id'], string> = {
  trend: 'Trend of this table',
  constant: 'Held constant',
  exampleland: 'Exampleland’s synthetic rates',
  'cohort-component': 'UN rates',
  official: 'Your official forecast',
  paths: 'Your simulated paths',
};

/** Takes a sex or its index in the core's arrays. */
export const peopleOf = (sex: Sex | number) => SEX_WORDS[typeof sex === 'number' ? sex : SEXES.indexOf(sex)];

export function placeOf({ scenario, dataset }: Pick<Resolved, 'scenario' | 'dataset'>): string {
  return scenario.region || dataset.title;
}

/** The labels of one side of a fraction. */
export function describeSide(scenario: Scenario, ids: readonly string[]): string {
  return ids
    .map((id) => inSentence(scenario.positions.find((position) => position.id === id)?.label ?? id))
    .join('; ');
}

export function fractionName(split: Split): string {
  return `${split.id}: ${split.of.join(', ')} against ${split.against.length > 3 ? 'the rest' : split.against.join(', ')}`;
}

export function nameOf(source: DataSource | null): string | undefined {
  return source?.kind === 'table' ? source.name : source?.id;
}
