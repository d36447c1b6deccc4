/** A link keeps the methods that it was made with, until its user takes today's. */
import { SETTINGS, type Setting } from './declared.ts';
import type { Scenario } from './schema.ts';
import { applies, valuesOf, withSetting } from './settings.ts';

const METHODS = SETTINGS.filter(({ method }) => method);

/** Those that this scenario uses, and that have since been bettered. */
export function retiredMethods(scenario: Scenario): Setting[] {
  return METHODS.filter(
    (setting) =>
      applies(scenario, setting) && valuesOf(scenario, setting).some((value) => value !== setting.default),
  );
}

/** All other settings stay. */
export function withTodaysMethods(scenario: Scenario, methods: readonly Setting[] = METHODS): Scenario {
  return methods.reduce((changed, setting) => withSetting(changed, setting, setting.default), scenario);
}

export function withMethodsOf(other: Scenario, scenario: Scenario): Scenario {
  return METHODS.reduce(
    (changed, setting) => withSetting(changed, setting, valuesOf(other, setting)[0] ?? setting.default),
    scenario,
  );
}

/** A method that an edit brings into use is today's. */
export function keepingMethodsOf(before: Scenario, edited: Scenario): Scenario {
  return withTodaysMethods(
    edited,
    retiredMethods(edited).filter((setting) => !applies(before, setting)),
  );
}
