import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync, strFromU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import * as library from '../../../web/lib/index.ts';
import { idOf, SETTINGS } from '../../../web/lib/scenario/declared.ts';
import { valuesOf, withSetting } from '../../../web/lib/scenario/settings.ts';
import { exampleland, runtime, scenarioOf } from '../support/runtime.ts';

const { core } = runtime;
const { Refusal, forecast, resolveScenario, withModel, withTree } = library;
const small = await scenarioOf('exampleland', { paths: 4, to: 2028 });
const multistate = withModel(small, 'multistate');

describe('a setting has one set of limits', () => {
  const limited = SETTINGS.filter(({ high, list }) => high !== undefined && !list);
  test.each(limited.map((setting) => [idOf(setting), setting]))('%s', async (_, setting) => {
    const scenario = valuesOf(small, setting).length > 0 ? small : multistate;
    const { request } = await resolveScenario(runtime.library, scenario);
    for (const edge of [setting.low, setting.high])
      await resolveScenario(runtime.library, withSetting(scenario, setting, edge));
    for (const beyond of [setting.low - 1, setting.high + 1]) {
      await expect(resolveScenario(runtime.library, withSetting(scenario, setting, beyond))).rejects.toThrow(
        setting.label.slice(1),
      );
      // A request has a scenario's groups, but those of `fit` at its top.
      const past = withSetting(request, { ...setting, group: setting.group.replace(/^fit$/, '') }, beyond);
      if (past !== request) expect(() => core.prepare(past)).toThrow(/must be between/);
    }
  });
});

test('an unknown key is refused in a scenario, and on its way to the core', async () => {
  const shifts = { ...small.population.shifts, lifeExpectency: 2 };
  await expect(forecast(runtime, { ...small, population: { ...small.population, shifts } })).rejects.toThrow(
    /population.shifts.lifeExpectency/,
  );
  const { request } = await resolveScenario(runtime.library, small);
  expect(() => core.prepare({ ...request, population: { ...request.population, shifts } })).toThrow(
    /"shifts" has the unknown key "lifeExpectency"/,
  );
  expect(() => core.prepare({ ...request, sead: 2 })).toThrow(/unknown key "sead"/);
  expect(() => core.prepare({ ...request, seed: '2' })).toThrow('"seed" must be a number.');
  expect(() => core.prepare({ ...request, seed: 1.5 })).toThrow(/whole number/);
});

test.each(
  readFileSync(join(import.meta.dirname, 'frozen/format-1.txt'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' ')),
)('the scenario object of the released link %s needs no migration', async (_, link) => {
  const payload = Buffer.from(link.slice(link.indexOf('#')).split('.')[1], 'base64url');
  const { scenario, fingerprint } = JSON.parse(strFromU8(inflateSync(payload)));
  expect((await forecast(runtime, scenario)).fingerprint).toEqual(fingerprint);
});

test('no two scenarios, and no two fractions, share a part that can be edited', async () => {
  const parts = (value, found = []) => {
    if (typeof value === 'object' && value !== null) {
      found.push(value);
      for (const part of Object.values(value)) parts(part, found);
    }
    return found;
  };
  const make = () =>
    withTree(
      core,
      withModel(library.defaultScenario(core, exampleland), 'multistate'),
      exampleland,
      'keilman-2016',
    );
  const fresh = () => library.defaultScenario(core, exampleland);
  const all = parts([make(), make(), fresh(), fresh(), exampleland.breaks]);
  expect(new Set(all).size).toBe(all.length);
});

test('the tree called default is the one that a model starts with', () => {
  for (const scenario of [small, withModel(small, 'brass')]) {
    expect(scenario.tree.id).toBe('default');
    expect(withTree(core, scenario, exampleland, 'default').tree).toEqual(scenario.tree);
  }
  const held = (scenario) => scenario.tree.splits.filter(({ fixed }) => fixed).map(({ of }) => of);
  expect(held(small)).toEqual([]);
  expect(held(withModel(small, 'brass'))).toEqual([['CHLD']]);
  expect(held(withTree(core, small, exampleland, 'fixed-children'))).toEqual([['CHLD']]);
});

test("the core's refusals are of the class Refusal", async () => {
  await expect(forecast(runtime, { ...small, to: 1999 })).rejects.toBeInstanceOf(Refusal);
  expect(() => core.prepare()).toThrow(Refusal);
  expect(() => core.simulate('first', {}, {}, 1)).toThrow(Refusal);
});

test('wrong arguments are refused, and named', async () => {
  const functions = Object.entries(library).filter(
    ([name, value]) => typeof value === 'function' && !/Refusal/.test(name),
  );
  expect(functions.length).toBeGreaterThan(35);
  for (const [name, call] of functions)
    for (const wrong of [[], [null], [7], [{}, {}], [runtime, 'exampleland']])
      await expect((async () => call(...wrong))(), name).rejects.toBeInstanceOf(Refusal);
  expect(() => library.defaultScenario(core, runtime.library.pack('exampleland'))).toThrow(
    /Argument 2 of defaultScenario .* needs an await/,
  );
  expect(() => withModel(small, 'bras')).toThrow(/one of cohort, .* but is "bras"/);
});
