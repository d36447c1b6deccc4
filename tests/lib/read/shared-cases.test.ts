/** The inputs in ../shared/cases, each with what cases.json expects of the command. */
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { hearthcast } from '../support/cli.ts';

const FOLDER = resolve('../shared/cases');
const cases = existsSync(FOLDER)
  ? JSON.parse(readFileSync(`${FOLDER}/cases.json`, 'utf8'))
  : [{ file: 'none' }];

describe.skipIf(!existsSync(FOLDER))('awkward inputs (skipped without ../shared/cases)', () => {
  test.each(cases)('$file', async ({ args, expect: { notice = '', positions = [], total, ...wanted } }) => {
    const { status, stdout, stderr } = await hearthcast(
      args.map((part) => (existsSync(`${FOLDER}/${part}`) ? `${FOLDER}/${part}` : part)),
    );
    const rows = Papa.parse(stdout, { header: true, skipEmptyLines: true }).data;
    const column = (name) => [...new Set(rows.map((row) => row[name]))];
    const found = {
      refused: status !== 0,
      rows: rows.length,
      years: column('year').map(Number).sort(),
      regions: column('region').length,
      ages: column('age').length,
    };
    expect(found).toMatchObject({ refused: false, ...wanted });
    expect(column('position')).toEqual(expect.arrayContaining(positions));
    expect(stderr).toMatch(new RegExp(notice, 'i'));
    if (total !== undefined)
      expect(rows.reduce((all, { count }) => all + Number(count), 0)).toBeCloseTo(total, 0);
  });
});
