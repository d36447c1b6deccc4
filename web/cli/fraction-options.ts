/** Options that apply to every fraction, or with `@2,3` after the value to those fractions alone. */

import { type Command, Option } from 'commander';
import type { FractionOptions } from '../../wasm/types.ts';
import { withFractions } from '../lib/scenario/edit.ts';
import { optionApplies } from '../lib/scenario/fraction-uses.ts';
import type { Scenario } from '../lib/scenario/schema.ts';
import { listOf, number, oneOf, repeated, wholeNumber, yesOrNo } from './arguments.ts';
import { notify } from './output.ts';

type Entry = {
  [Key in keyof FractionOptions]: [flag: string, help: string, parse: (text: string) => FractionOptions[Key]];
};

const unless = (word: string, parse: (text: string) => number) => (text: string) =>
  text === word ? null : parse(text);

const FLAGS: Entry = {
  trendYears: ['--trend-years <n>', 'stop the trend after n years, or "all"', unless('all', wholeNumber())],
  sexesApart: ['--sexes <how>', 'brass: pooled or apart', oneOf({ pooled: false, apart: true })],
  index: ['--index <model>', 'Lee-Carter index: rwd or ar1', oneOf({ rwd: 'rwd', ar1: 'ar1' } as const)],
  fittedJumpOff: [
    '--jump-off <from>',
    'Lee-Carter: observed or fitted',
    oneOf({ observed: false, fitted: true }),
  ],
  smoothing: ['--smooth-bx <passes>', 'smooth b(x) over age', wholeNumber()],
  agePattern: ['--bx <values>', 'replace b(x): one value for each modelled age group', listOf(number)],
  bootstrap: ['--bootstrap <yes|no>', 'add the error in b(x)', yesOrNo],
  ratioDrift: ['--ratio-drift <yes|no>', 'product-ratio: keep the drift of the ratio', yesOrNo],
  ageCorrelation: [
    '--age-correlation <r>',
    'of errors five years of age apart, or "estimate"',
    unless('estimate', number),
  ],
  sexCorrelation: [
    '--sex-correlation <r>',
    'of errors of men and women, or "estimate"',
    unless('estimate', number),
  ],
  innovationSd: ['--innovation-sd <sd>', 'given errors: yearly, on the logit scale', number],
  driftSd: ['--drift-sd <sd>', 'given errors: of the yearly drift', number],
};

interface Setting {
  change: Partial<FractionOptions>;
  fractions: string[] | undefined;
}

const attributeOf = (flag: string) => new Option(flag).attributeName();

export function addFractionOptions(command: Command): void {
  command.optionsGroup(
    'For all fractions, or for some by adding @ and their ids, as in --trend-years 10@1,2:',
  );
  for (const [key, [flag, help, parse]] of Object.entries(FLAGS)) {
    const setting = (text: string): Setting => {
      const [value = '', fractions] = text.split('@');
      return { change: { [key]: parse(value) }, fractions: fractions?.split(',') };
    };
    command.option(flag, help, repeated(setting));
  }
}

export function applyFractionOptions(start: Scenario, options: object): Scenario {
  let scenario = start;
  for (const [key, [flag]] of Object.entries(FLAGS)) {
    const settings = (options as Record<string, Setting[] | undefined>)[attributeOf(flag)] ?? [];
    for (const { change, fractions } of settings) scenario = withFractions(scenario, change, fractions);
    if (settings.length > 0 && !optionApplies(scenario, key as keyof FractionOptions))
      notify(
        `${new Option(flag).long} has no effect with --model ${scenario.model.id} and --errors ${scenario.errors.id}.`,
      );
  }
  return scenario;
}
