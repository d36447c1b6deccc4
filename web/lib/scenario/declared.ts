/** The core's declarations of settings: finding them, their defaults and their validation. */
import * as v from 'valibot';
import { SETTINGS, type SettingId, type SettingValues } from '../../../wasm/generated/declarations.ts';
import type { Setting, SettingValue } from '../../../wasm/setting.ts';
import { numberBetween, wholeBetween } from '../validate.ts';

export type { Setting, SettingId, SettingValue };
export { SETTINGS };
export type SettingGroup = keyof SettingValues;

/** Its path in a scenario, without the index of a fraction. */
export const idOf = ({ group, key }: Setting) => (group ? `${group}.${key}` : key) as SettingId;

export function findSetting(id: SettingId): Setting {
  const found = SETTINGS.find((setting) => idOf(setting) === id);
  if (!found) throw new Error(`The core declares no setting ${id}.`);
  return found;
}

const byKey = <Value>(group: SettingGroup, pick: (setting: Setting) => Value) =>
  Object.fromEntries(SETTINGS.filter((one) => one.group === group).map((one) => [one.key, pick(one)]));

/** A new object on each call. */
export function defaultsOf<Group extends SettingGroup>(group: Group): SettingValues[Group] {
  return byKey(group, (setting) => structuredClone(setting.default)) as SettingValues[Group];
}

/** The group's settings alone, from an object that holds more. */
export function settingsIn<Group extends SettingGroup>(group: Group, holder: SettingValues[Group]) {
  return byKey(group, ({ key }) => holder[key as keyof typeof holder]) as unknown as SettingValues[Group];
}

function schemaOfOne({ type, label, choices, low = 0, high = 0 }: Setting): v.GenericSchema {
  if (type === 'boolean') return v.boolean();
  if (choices) return v.picklist(choices.map(({ word }) => (type === 'choice' ? word : Number(word))));
  return (type === 'whole' ? wholeBetween : numberBetween)(
    `The ${label.charAt(0).toLowerCase()}${label.slice(1)}`,
    low,
    high,
  );
}

type Entries<Values> = {
  [Key in keyof Values]-?: undefined extends Values[Key]
    ? v.ExactOptionalSchema<v.GenericSchema<Exclude<Values[Key], undefined>>, undefined>
    : v.GenericSchema<Values[Key]>;
};

/** Entries for the schema of the group's object. */
export function declared<Group extends SettingGroup>(group: Group): Entries<SettingValues[Group]> {
  return byKey(group, (setting) => {
    const one = schemaOfOne(setting);
    const whole = setting.list ? v.array(one) : setting.unset ? v.nullable(one) : one;
    return 'before' in setting ? v.exactOptional(whole) : whole;
  }) as Entries<SettingValues[Group]>;
}
