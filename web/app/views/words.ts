/** Wording that several views share. */
import type { Split } from '../../../wasm/types.ts';
import type { Resolved } from '../../lib/scenario/request.ts';
import type { ErrorId, ModelId, Scenario } from '../../lib/scenario/schema.ts';

export const MODEL_NAMES: Record<ModelId, string> = {
  brass: 'Brass: one trend for all ages',
  constant: 'Constant shares',
  rwd: 'A trend for each age',
  'lee-carter': 'Lee-Carter',
  'product-ratio': 'Product-ratio Lee-Carter',
  supplied: 'A forecast of your own',
};

export const ERROR_NAMES: Record<ErrorId, string> = {
  model: 'The share model’s own',
  constant: 'Random walk for each age',
  rwd: 'Random walk with drift for each age',
  'lee-carter': 'Lee-Carter',
  'product-ratio': 'Product-ratio (eq. 22 of 2014)',
  brass: 'Brass',
  'past-forecast': 'From an old forecast’s errors',
  given: 'Borrowed from a paper, or your own',
  none: 'None',
};

export function placeOf({ scenario, dataset }: Pick<Resolved, 'scenario' | 'dataset'>): string {
  return scenario.region || dataset.title;
}

/** "Married couples" inside a sentence. A user's own label keeps its capitals. */
export function inSentence(label: string): string {
  return /^[A-Z][a-z]+([ ,-]|$)/.test(label) ? label.charAt(0).toLowerCase() + label.slice(1) : label;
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
