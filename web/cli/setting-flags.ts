/** A flag for each declared setting. */
import { type Command, Option } from 'commander';
import { Refusal } from '../lib/refusal.ts';
import { SETTINGS, type Setting, type SettingValue } from '../lib/scenario/declared.ts';
import { withFractions } from '../lib/scenario/edit.ts';
import type { Scenario } from '../lib/scenario/schema.ts';
import { applies, valuesOf, withSetting } from '../lib/scenario/settings.ts';
import { listOf, numberBetween, oneOf, repeated, wholeNumber } from './arguments.ts';
import { notify } from './output.ts';

/** `fractions` are those named after an @. */
interface Given {
  value: SettingValue;
  fractions?: string[] | undefined;
}

const FLAGGED = SETTINGS.filter(({ flag }) => flag !== 'none');

const flagOf = ({ flag, key }: Setting) => `--${flag ?? key.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
const attributeOf = (setting: Setting) => new Option(flagOf(setting)).attributeName();

/** Where commander keeps the flags of a group, and of the groups inside it. */
export function attributesOf(group: string): string[] {
  return FLAGGED.filter((setting) => `${setting.group}.`.startsWith(`${group}.`)).map(attributeOf);
}

function wordsOf({ type, choices }: Setting): Record<string, boolean | string | number> | undefined {
  if (type === 'boolean') return { [choices?.[1]?.word ?? 'yes']: true, [choices?.[0]?.word ?? 'no']: false };
  return (
    choices && Object.fromEntries(choices.map(({ word }) => [word, type === 'choice' ? word : Number(word)]))
  );
}

function parserOf(setting: Setting): (text: string) => SettingValue {
  const { type, low, high, list, unset } = setting;
  const words = wordsOf(setting);
  const one = words ? oneOf(words) : (type === 'whole' ? wholeNumber : numberBetween)(low, high);
  if (list) return listOf(one as (text: string) => string | number);
  return (text) => (text === unset?.word ? null : one(text));
}

function optionOf(setting: Setting): Option {
  const { group, label, help, unit, low, high, list, unset } = setting;
  const words = wordsOf(setting);
  const value = list ? 'values' : words ? Object.keys(words).join('|') : unset ? `n|${unset.word}` : 'n';
  const usual = Object.keys(words ?? {}).find((word) => words?.[word] === setting.default);
  const facts = [
    !words && !list && [low, 'to', high, unit].join(' ').trim(),
    `default: ${usual ?? (String(setting.default ?? unset?.word) || 'none')}`,
  ];
  const parse = parserOf(setting);
  const read = (text: string): Given => {
    const [own = '', fractions] = group === 'fractions' ? text.split('@') : [text];
    return { value: parse(own), fractions: fractions?.split(',') };
  };
  return new Option(
    `${flagOf(setting)} <${value}>`,
    `${label}. ${help} (${facts.filter(Boolean).join('; ')})`,
  ).argParser(repeated(read));
}

/** `headings` has the help's heading for each group. Other groups stand under that of the scenario itself. */
export function addSettingFlags(command: Command, headings: Record<string, string> & { '': string }): void {
  for (const setting of FLAGGED) {
    const heading = headings[setting.group] ?? headings[setting.group.replace(/\..*/, '')] ?? headings[''];
    command.addOption(optionOf(setting).helpGroup(heading));
  }
}

function sayUnused(scenario: Scenario, setting: Setting): void {
  const { model, errors, population } = scenario;
  const flag = flagOf(setting);
  if (valuesOf(scenario, setting).length === 0 && setting.group.startsWith('model.'))
    throw new Refusal(
      `${flag} is for the model ${setting.group.slice('model.'.length)}, not for ${model.id}.`,
    );
  if (setting.group.startsWith('population') && !setting.method)
    throw new Refusal(
      `The population forecast "${population.id}" has no vital rates for ${flag} to change. Add --population trend, or a country such as --population un:nld.`,
    );
  notify(`${flag} has no effect with --model ${model.id}, --errors ${errors.id} and the other settings.`);
}

export function applySettingFlags(start: Scenario, options: object): Scenario {
  const given = (setting: Setting) =>
    (options as Record<string, Given[] | undefined>)[attributeOf(setting)] ?? [];
  const used = FLAGGED.filter((setting) => given(setting).length > 0);
  let scenario = start;
  for (const setting of used)
    for (const { value, fractions } of given(setting))
      scenario = fractions
        ? withFractions(scenario, { [setting.key]: value }, fractions)
        : withSetting(scenario, setting, value);
  for (const setting of used) if (!applies(scenario, setting)) sayUnused(scenario, setting);
  return scenario;
}
