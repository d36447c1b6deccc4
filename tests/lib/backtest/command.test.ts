import { expect, test } from 'vitest';
import { backtest, coverageAt } from '../../../web/lib/backtest/backtest.ts';
import { hearthcast, rowsOf } from '../support/cli.ts';
import { runtime, scenarioOf } from '../support/runtime.ts';

const QUICK = ['backtest', 'exampleland', '--origins', '2014:2015', '--horizons', '5,10', '--paths', '40'];

test('prints the scores of the library, by model and horizon', async () => {
  const rows = await rowsOf(...QUICK, '--models', 'cohort,brass', '--population', 'trend');
  const { models } = await backtest(runtime, await scenarioOf(), {
    models: ['cohort', 'brass'],
    origins: [2014, 2015],
    horizons: [5, 10],
    paths: 40,
    population: 'trend',
  });
  const close = (value) => expect.closeTo(value, 5);
  expect(rows).toMatchObject(
    models.flatMap(({ model, scores }) =>
      scores.map((score) => ({
        model,
        horizon: score.horizon,
        origins: 2,
        misplaced: close(score.misplaced),
        coverage80: close(coverageAt(score, 0.8)),
        crps: close(score.crps),
        'error.households.one_person': close(score.households[1].error),
      })),
    ),
  );
});

test('tests only the model that is named, origin by origin if asked', async () => {
  const rows = await rowsOf(...QUICK, '--model', 'rwd', '--show', 'origins');
  expect(rows.map(({ model, origin, horizon }) => `${model} ${origin} ${horizon}`)).toEqual([
    'rwd 2014 5',
    'rwd 2014 10',
    'rwd 2015 5',
    'rwd 2015 10',
  ]);
});

test.each([
  [['--origins', '2030:2040'], 'possible origins run from 1995 to 2024'],
  [['--models', 'oracle'], 'The choices are cohort'],
  [['--population', 'constant'], '--population trend'],
  [['--model', 'rwd', '--origins', '1995:2000'], 'rwd cannot forecast from 1995'],
])('refuses %j', async (options, message) => {
  expect(await hearthcast(['backtest', 'exampleland', ...options])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('--coherence holds the sexes of any model together, or lets them go', async () => {
  const spread = async (...options) => {
    const rows = await rowsOf('fit', 'exampleland', '--show', 'couples', '--paths', '40', ...options);
    return Math.max(...rows.map(({ cv }) => cv));
  };
  expect(await spread('--model', 'brass', '--coherence', 'on')).toBeLessThan(0.001);
  expect(await spread('--coherence', 'off')).toBeGreaterThan(0.01);
});
