import { expect, test } from 'vitest';
import { mergePositions, NINE_POSITIONS, positionsAt } from '../../../web/lib/data/positions.ts';
import { ownDataset } from '../../../web/lib/packs/library.ts';
import { forecast } from '../../../web/lib/results/forecast.ts';
import { defaultScenario, withModel, withPositions, withTree } from '../../../web/lib/scenario/edit.ts';
import { formatTree, parseTree, TREE_IDS } from '../../../web/lib/scenario/trees.ts';
import { exampleland, runtime, scenarioOf } from '../support/runtime.ts';
import { syntheticTable } from '../support/tables.ts';

const { core } = runtime;
const base = withModel(await scenarioOf('exampleland', { paths: 20 }), 'brass');
const atJumpOff = async (scenario) =>
  Object.fromEntries(
    (await forecast(runtime, scenario)).series.map(({ id, forecast }) => [id, forecast[0].mean]),
  );
const own = (positions) => ({
  ...defaultScenario(core, ownDataset('synthetic', syntheticTable({ positions }))),
  paths: 20,
});

test.each(TREE_IDS)('the tree %s keeps every household', async (id) => {
  expect((await atJumpOff(withTree(core, base, exampleland, id))).households).toBeCloseTo(
    (await atJumpOff(base)).households,
    5,
  );
});

test('the papers have 4, 6, 8, 8 and 5 random fractions', () => {
  const random = (id) =>
    withTree(core, base, exampleland, id).tree.splits.filter(({ fixed }) => !fixed).length;
  expect(TREE_IDS.slice(3).map(random)).toEqual([4, 6, 8, 8, 5]);
});

test('nine positions merge to seven and six without losing anybody', async () => {
  const nine = await atJumpOff(base);
  const six = await atJumpOff(
    withPositions(
      core,
      withTree(core, base, exampleland, 'alho-keilman'),
      positionsAt(NINE_POSITIONS, 'six'),
    ),
  );
  expect(six['persons.MAR']).toBeCloseTo(nine['persons.MAR0'] + nine['persons.MAR+'], 5);
  expect(six['persons.OTHR']).toBeCloseTo(nine['persons.OTHR'] + nine['persons.INST'], 5);
  expect(six.population).toBe(nine.population);
});

test('a merger of mergers takes in all their sources', () => {
  const merged = mergePositions(positionsAt(NINE_POSITIONS, 'seven'), 'PAIR', ['COH', 'MAR']);
  expect(merged.find(({ id }) => id === 'PAIR')).toMatchObject({
    householdsPerPerson: 0.5,
    from: ['COH', 'COH0', 'COH+', 'MAR', 'MAR0', 'MAR+'],
  });
});

test('a tree that needs other positions says so', () => {
  const dataset = ownDataset('synthetic', syntheticTable({ positions: ['married', 'widowed'] }));
  expect(() => withTree(core, defaultScenario(core, dataset), dataset, 'keilman-2016')).toThrow(
    /the table has married, widowed/,
  );
});

test('the notation reads back, and names a bad line', () => {
  expect(parseTree(formatTree(base.tree.splits))).toEqual(base.tree.splits);
  expect(() => parseTree('A | B, C\nB C')).toThrow(/Line 2/);
});

test('heads make households, by size where the table has it', async () => {
  const simple = await atJumpOff(own(['HEAD', 'NONHEAD']));
  expect(simple.households).toBeCloseTo(simple['persons.HEAD'], 6);
  expect(simple.household_size).toBeCloseTo(simple.population / simple.households, 9);
  const bySize = await atJumpOff(own(['HEAD1', 'HEAD2', 'HEAD3', 'NONHEAD']));
  expect(
    bySize['households.one_person'] + bySize['households.size_2'] + bySize['households.size_3'],
  ).toBeCloseTo(bySize.households, 6);
});

test('a division without households has no household series', async () => {
  expect(
    Object.keys(await atJumpOff(own(['employed', 'student', 'retired']))).filter((id) =>
      id.startsWith('household'),
    ),
  ).toEqual([]);
});
