import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packTable, unpackTable } from '../../../web/lib/data/packed-table.ts';
import { emptyTable } from '../../../web/lib/data/table.ts';
import { range } from '../../../web/lib/data/table-builder.ts';
import { ownDataset } from '../../../web/lib/packs/library.ts';
import { compareFingerprints } from '../../../web/lib/results/fingerprint.ts';
import { forecast } from '../../../web/lib/results/forecast.ts';
import { openDocument, readProject, writeProject } from '../../../web/lib/scenario/document.ts';
import { defaultScenario } from '../../../web/lib/scenario/edit.ts';
import { decodeLink, encodeLink, sealFragment, slimForLink } from '../../../web/lib/scenario/link.ts';
import { DEFAULT_VIEW } from '../../../web/lib/scenario/view.ts';
import { runtime, scenarioOf } from '../support/runtime.ts';
import { syntheticTable } from '../support/tables.ts';

const result = await forecast(runtime, await scenarioOf('exampleland', { paths: 50 }));
const document = { scenario: result.scenario, view: DEFAULT_VIEW, fingerprint: result.fingerprint };
const link = encodeLink(document);

test('a link and a project file give back their document', () => {
  expect(decodeLink(`https://example.org/some/folder/${link}`)).toEqual(document);
  expect(readProject(writeProject(document), 'p.json')).toEqual(document);
});

test('a link survives the line breaks and punctuation of a mail', () => {
  expect(decodeLink(`<https://example.org/${link.slice(0, 70)}\r\n ${link.slice(70)}>.`)).toEqual(document);
});

test('a link that is cut anywhere says so', () => {
  for (let length = 3; length < link.length; length++)
    expect(() => decodeLink(link.slice(0, length))).toThrow(/cut off/);
});

test('a link with any one character changed is refused', () => {
  for (let at = 4; at < link.length; at++)
    expect(() => decodeLink(link.slice(0, at) + (link[at] === 'a' ? 'b' : 'a') + link.slice(at + 1))).toThrow(
      /damaged|cut off/,
    );
});

test('a newer format, a foreign fragment and a bad field are each named', () => {
  expect(() => decodeLink(sealFragment('{}', 99))).toThrow(/newer Hearthcast \(format 99/);
  expect(() => decodeLink('#section-2')).toThrow(/holds no Hearthcast forecast/);
  expect(() =>
    decodeLink(encodeLink({ ...document, scenario: { ...document.scenario, paths: 1e9 } })),
  ).toThrow(/scenario.paths.*between 1 and 100000/);
  expect(() => readProject(writeProject(document).slice(0, 300), 'p.json')).toThrow(
    /p.json is damaged or cut off/,
  );
});

test('a link that expands without bound is refused', () => {
  expect(() => decodeLink(sealFragment(' '.repeat(70 * 2 ** 20)))).toThrow(/expands to more than 64 MB/);
});

test('migrations run in order from the stored version', () => {
  const migrations = [(stored) => ({ middle: stored.oldest }), (stored) => stored.middle];
  expect(openDocument({ oldest: document }, 1, 'It', migrations)).toEqual(document);
  expect(openDocument({ middle: document }, 2, 'It', migrations)).toEqual(document);
});

test('a fingerprint tells what differs', async () => {
  const verdict = (other) => compareFingerprints(result.fingerprint, other.fingerprint, other.headline);
  expect(verdict(await forecast(runtime, decodeLink(link).scenario)).exact).toBe(true);
  expect(verdict(await forecast(runtime, { ...result.scenario, seed: 2 })).message).toMatch(
    /The data agree.*Households in 2055, median: [\d,]+ for the sender/,
  );
  const counts = result.dataset.table.counts.map((count, index) => count + (index === 0 ? 1 : 0));
  const revised = {
    ...result.scenario,
    data: ownDataset('revised', { ...result.dataset.table, counts }).source,
  };
  expect(verdict(await forecast(runtime, revised)).message).toMatch(/observed data differ/);
});

test('any table comes back from its packed form', () => {
  const counts = fc.oneof(
    fc.array(fc.nat(1e9), { minLength: 48, maxLength: 48 }),
    fc.array(fc.double({ min: 0, max: 1e9, noNaN: true }), { minLength: 48, maxLength: 48 }),
  );
  fc.assert(
    fc.property(counts, (values) => {
      const table = emptyTable({
        regions: ['a', 'b'],
        years: [1, 2, 5],
        ages: [0, 5],
        positions: ['X', 'Y'],
      });
      table.counts.set(values);
      expect(unpackTable(JSON.parse(JSON.stringify(packTable(table))))).toEqual(table);
    }),
    { seed: 1 },
  );
});

test('a very large table travels as its one region, with the same numbers', async () => {
  const dataset = ownDataset(
    'towns',
    syntheticTable({ positions: ['HEAD', 'NONHEAD'], regions: range(1, 400).map(String) }),
  );
  const whole = { ...document, scenario: { ...defaultScenario(runtime.core, dataset, '7'), paths: 20 } };
  const slim = slimForLink(whole).scenario;
  expect(slim.data.table.regions).toEqual(['7', 'All regions but 7']);
  expect((await forecast(runtime, slim)).fingerprint).toEqual(
    (await forecast(runtime, whole.scenario)).fingerprint,
  );
});
