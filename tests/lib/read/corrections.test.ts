import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, onTestFinished, test } from 'vitest';
import { addReadOptions, type ReadFlags, readOptionsOf } from '../../../web/cli/read-options.ts';
import { createReviewer, parseReadOptions } from '../../../web/lib/read/index.ts';
import { file, read } from './helpers.ts';

const HUNGARIAN = `év;nem;korcsoport;családfő;más
2020;férfi;0–49 éves;30;70
2020;férfi;50+;60;25
2020;nő;0–49 éves;20;75
2020;nő;50+;45;50`;

const flags = (...argv: string[]) =>
  readOptionsOf(addReadOptions(new Command()).parse(argv, { from: 'user' }).opts<ReadFlags>());

test('an unknown language is asked about step by step, then read', async () => {
  const review = createReviewer([file(HUNGARIAN)]);
  const first = await review();
  expect(first.problem).toContain('If “nem” holds it');
  expect(first.columns.map(({ role }) => role)).toEqual(['year', 'other', 'age', 'position']);
  expect((await review(flags('--role', 'nem=sex'))).problem).toContain(
    '“férfi” and “nő” could not be read as a sex',
  );
  const { table } = await review(
    flags(
      '--role',
      'nem=sex',
      '--label',
      'férfi=male',
      '--label',
      'nem::nő=female',
      '--label',
      'családfő=HEAD',
      '--label',
      'más=NONHEAD',
    ),
  );
  expect([table?.positions, [...(table?.counts ?? [])]]).toEqual([
    ['HEAD', 'NONHEAD'],
    [30, 70, 60, 25, 20, 75, 45, 50],
  ]);
});

test('the layout, unit, year and decimal mark can be given', async () => {
  const { table } = await read(
    'x;y;1;2\nm;0+;1.100;2.200\nf;0+;1.300;2.400',
    flags(
      '--first-row',
      '2',
      '--label-columns',
      '2',
      '--decimal',
      'point',
      '--multiplier',
      '1000',
      '--year',
      '2019',
      '--year-end',
      '--role',
      'Column headings=position',
    ),
  );
  expect([table.years, table.positions, [...table.counts]]).toEqual([
    [2020],
    ['1', '2'],
    [1100, 2200, 1300, 2400],
  ]);
});

test('options are laid over the mapping file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'mapping-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'mapping.json');
  writeFileSync(path, JSON.stringify({ year: 2000, roles: { a: 'sex' }, weights: { X: 1 } }));
  expect(
    flags(
      '--mapping',
      path,
      '--year',
      '2001',
      '--role',
      'b=age',
      '--label',
      '>=85=85+',
      '--zero',
      '..',
      '--years',
      '2001:2005',
    ),
  ).toEqual({
    year: 2001,
    roles: { a: 'sex', b: 'age' },
    labels: { '*': { '>=85': '85+' } },
    marks: { '..': 'zero' },
    years: [2001, 2005],
    weights: { X: 1 },
  });
  expect(flags()).toEqual({});
});

test('faulty corrections are named', async () => {
  expect(() => parseReadOptions({ sheat: 'a' })).toThrow('no setting “sheat”');
  expect(() => flags('--role', 'a=gender')).toThrow('roles.a');
  expect(() => parseReadOptions({ weights: { HEAD: 2 } })).toThrow('weights.HEAD');
  const text = 'year,sex,0+\n2020,m,1\n2020,f,2';
  await expect(read(text, { weights: { HEAD: 1 } })).rejects.toThrow('“HEAD”');
  expect((await read(text, { roles: { sekse: 'sex' } })).notices.join()).toContain(
    '“sekse”, which the table does not have',
  );
});
