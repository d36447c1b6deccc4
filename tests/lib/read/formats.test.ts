import { gzipSync, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { LIMITS, readTable } from '../../../web/lib/read/index.ts';
import { file, randomNumbers } from './helpers.ts';
import { toWorkbook } from './writers.ts';

const forRegion = (name: string) => `region,year,sex,0-49,50+\n${name},2020,m,1,2\n${name},2020,f,3,4\n`;

test.each([
  ['windows-1252', 'Côte-d’Or – Süd'],
  ['cp850', 'Mühlhausen-Süd'],
  ['macintosh', 'Mühlhausen-Süd'],
  ['windows-1251', 'Северная область и города на реке'],
  ['cp949', '서울특별시 전국 인구 가구'],
  ['shift_jis', 'とうきょうのまちの人口'],
])('finds the code page %s, and says that it guessed', async (encoding, name) => {
  const { table, notices } = await readTable([file(iconv.encode(forRegion(name), encoding))]);
  expect(table.regions).toEqual([name]);
  expect(notices[0]).toContain('not in UTF-8');
});

test('takes the encoding from the corrections', async () => {
  const { table } = await readTable([file(iconv.encode(forRegion('Łódź'), 'windows-1250'))], {
    encoding: 'windows-1250',
  });
  expect(table.regions).toEqual(['Łódź']);
});

describe('a workbook', () => {
  const sheet = (year: number, first: number) => [
    ['age', `Men ${year}`, `Women ${year}`],
    ['0-49', first, 3],
    ['50+', 2, 4],
  ];
  test('with a sheet for each year is read whole', async () => {
    const { table } = await readTable([file(await toWorkbook({ a: sheet(2020, 1), b: sheet(2021, 5) }))]);
    expect(table.years).toEqual([2020, 2021]);
  });
  test('with rival sheets says which was read, and lets the user choose', async () => {
    const files = [file(await toWorkbook({ Low: sheet(2020, 1), High: sheet(2020, 9) }))];
    expect((await readTable(files)).notices[0]).toContain('Read from “Low”, and not from “High”');
    expect((await readTable(files, { sheets: ['high'] })).table.counts[0]).toBe(9);
    await expect(readTable(files, { sheets: ['Mid'] })).rejects.toThrow('It has “Low” and “High”');
  });
  test('does not skip a faulty sheet among its like', async () => {
    await expect(
      readTable([file(await toWorkbook({ a: sheet(2020, 1), b: sheet(2021, -5) }))]),
    ).rejects.toThrow('negative');
  });
  test('with the sex above each table, and ages that became dates', async () => {
    const of = (sex: string) => [
      ['Sex', sex],
      [''],
      ['Age', 2020],
      ['0-4', 1.234],
      [new Date('2024-09-05'), 2],
      [new Date('2014-10-01'), 3],
      ['15+', 4],
    ];
    const { table } = await readTable([
      file(await toWorkbook({ 'Sheet 1': of('Males'), 'Sheet 2': of('Females') })),
    ]);
    expect([table.ages, table.counts[0]]).toEqual([[0, 5, 10, 15], 1.234]);
  });
  test('with a cell at the far corner is refused before it is filled in', async () => {
    const members = unzipSync(await toWorkbook({ a: sheet(2020, 1) }));
    const path = 'xl/worksheets/sheet1.xml';
    members[path] = new TextEncoder().encode(
      new TextDecoder().decode(members[path]).replace('r="C3"', 'r="XFD1048576"'),
    );
    await expect(readTable([file(zipSync(members))])).rejects.toThrow('cells, which is the limit');
  });
});

describe('limits', () => {
  const random = randomNumbers(1);
  /** A zip of a million bytes that declares another size. */
  function zipDeclaring(size: number): Uint8Array {
    const zip = zipSync({ 'a.csv': new Uint8Array(1_000_000).map(() => 256 * random()) });
    const view = new DataView(zip.buffer);
    view.setUint32(22, size, true);
    view.setUint32(view.getUint32(zip.length - 6, true) + 24, size, true);
    return zip;
  }
  const labels = Array.from({ length: 1000 }, (_, at) => `${at}`);
  const dimension = { category: { index: labels } };
  const vastCube = {
    id: ['a', 'b', 'c'],
    size: [1000, 1000, 1000],
    dimension: { a: dimension, b: dimension, c: dimension },
    value: {},
  };

  test.each([
    ['a zip that declares too much', zipDeclaring(LIMITS.bytes + 1), 'bytes when unpacked'],
    ['a zip that expands beyond what it declares', zipDeclaring(100), 'damaged'],
    ['a zip in a zip', zipSync({ 'a.csv': zipSync({ 'b.csv': file('x').bytes }) }), 'another archive'],
    ['a gzip in a gzip', gzipSync(gzipSync(file('x').bytes)), 'another archive'],
    ['a sparse JSON-stat cube without bound', JSON.stringify(vastCube), 'counts, which is the limit'],
    ['a row without end', ','.repeat(LIMITS.columns + 1), 'columns, which is the limit'],
  ])('refuses %s', async (_, content, message) => {
    await expect(readTable([file(content)])).rejects.toThrow(message);
  });
});

test.each([
  ['', 'empty'],
  ['%PDF-1.7', 'PDF'],
  ['<!doctype html><p>Not found', 'web page'],
  ['{"rows": []}', 'not JSON-stat'],
  ['{"value": [1,', 'not valid JSON'],
  ['CHARSET="ANSI";\nSTUB="sex";\nVALUES("sex")="m","f";\nDATA=\n1', 'cut short'],
  [new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0]), 'xls'],
  [new Uint8Array([...file(forRegion('Åäöåäö')).bytes, 0xe9]), 'line 4'],
])('names what a file is when it is no table (%#)', async (content, message) => {
  await expect(readTable([file(content)])).rejects.toThrow(message);
});
