import { expect, test } from 'vitest';
import { forecast } from '../../../web/lib/results/forecast.ts';
import { findSetting } from '../../../web/lib/scenario/declared.ts';
import { withErrors, withFractions, withModel } from '../../../web/lib/scenario/edit.ts';
import { plainPopulation } from '../../../web/lib/scenario/population.ts';
import { TABLE_MODELS } from '../../../web/lib/scenario/schema.ts';
import { applies } from '../../../web/lib/scenario/settings.ts';
import { runtime, scenarioOf } from '../support/runtime.ts';

const base = await scenarioOf('exampleland', { paths: 4, to: 2030, population: plainPopulation('constant') });
const CHANGES = {
  trendYears: 1,
  sexesApart: true,
  index: 'ar1',
  fittedJumpOff: true,
  smoothing: 3,
  agePattern: Array(17).fill(1),
  bootstrap: false,
  ratioDrift: false,
  ageCorrelation: 0.123,
  sexCorrelation: 0.123,
  innovationSd: 0.123,
  driftSd: 0.123,
};

test.each([
  ...TABLE_MODELS.map((id) => [id, withModel(base, id)]),
  ...['brass', 'lee-carter', 'product-ratio', 'given', 'none'].map((id) => [
    `constant with ${id} errors`,
    withErrors(withModel(base, 'constant'), id),
  ]),
])('the options that apply to %s are those that change its forecast', async (_, plain) => {
  // The jump-off and the end of the trend reach the errors only through the bootstrap.
  const scenario = withFractions(plain, { bootstrap: true });
  const resultOf = async (one) => (await forecast(runtime, one)).fingerprint.result;
  const before = await resultOf(scenario);
  for (const [option, value] of Object.entries(CHANGES)) {
    const after = await resultOf(withFractions(scenario, { [option]: value }));
    expect(applies(scenario, findSetting(`fractions.${option}`)), option).toBe(after !== before);
  }
});
