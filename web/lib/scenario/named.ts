/** The scenarios that a view keeps beside its forecast. */
import { Refusal } from '../refusal.ts';
import type { Scenario } from './schema.ts';
import { LONGEST_SCENARIO_NAME, MOST_SCENARIOS, type NamedScenario, type View } from './view.ts';

type Kept = Pick<View, 'scenarios' | 'pinned'>;

/** What the forecast itself is called among them. */
export const CURRENT = 'Current';

export function namedScenarios({ scenarios = [], pinned }: Kept): NamedScenario[] {
  return pinned ? [{ name: 'Pinned', scenario: pinned }, ...scenarios] : scenarios;
}

export function withoutScenario(view: Kept, name: string): Kept {
  return { pinned: null, scenarios: namedScenarios(view).filter((one) => one.name !== name) };
}

export function withScenario(view: Kept, typed: string, scenario: Scenario): Kept {
  const name = typed.trim();
  const others = namedScenarios(view);
  if (name === '' || name.length > LONGEST_SCENARIO_NAME)
    throw new Refusal(`A scenario needs a name of 1 to ${LONGEST_SCENARIO_NAME} characters.`);
  if (name === CURRENT || others.some((one) => one.name === name))
    throw new Refusal(`The name “${name}” is in use. Choose another.`);
  if (others.length >= MOST_SCENARIOS)
    throw new Refusal(`At most ${MOST_SCENARIOS} scenarios can be kept. Remove one first.`);
  return { pinned: null, scenarios: [...others, { name, scenario }] };
}
