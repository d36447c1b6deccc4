import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../../web/lib/scenario/link.ts';
import { hearthcast } from '../support/cli.ts';

const [, released] = readFileSync(join(import.meta.dirname, '../scenario/frozen/format-1.txt'), 'utf8').split(
  /\s/,
);
const SMALL = ['--paths', '8', '--to', '2027', '--workers', '1'];

test('--verify gives the verdict as the exit status', async () => {
  expect(await hearthcast(['forecast', released, '--verify'])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Reproduced exactly/),
  });
  const document = decodeLink(released);
  const other = encodeLink({ ...document, scenario: { ...document.scenario, seed: 99 } });
  const [plain, verified] = [
    await hearthcast(['forecast', other]),
    await hearthcast(['forecast', other, '--verify']),
  ];
  expect([plain.status, verified.status]).toEqual([0, 1]);
  expect(verified.stderr).toMatch(/Not reproduced/);
  expect(verified.stdout).toBe(plain.stdout);
});

test.each([[['exampleland']], [[released, '--seed', '99']]])(
  '--verify fails where there is nothing to verify (%#)',
  async (input) => {
    const { status, stderr } = await hearthcast(['forecast', ...input, '--verify']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/needs a link or a project file/);
  },
);

test('- is standard input, for a table and for a link', async () => {
  const { stdout: table } = await hearthcast(['template', 'households']);
  const piped = await hearthcast(['forecast', '-', '--paths', '8'], {}, table);
  expect(piped.status, piped.stderr).toBe(0);
  expect(piped.stdout).toMatch(/^year,series,mean/);
  const { stdout: link } = await hearthcast(['link', 'exampleland', ...SMALL]);
  expect((await hearthcast(['forecast', '-', '--verify'], {}, link)).status).toBe(0);
});

test('--help is short, --help-all has the rest, and a misspelt flag still finds its neighbour', async () => {
  const flags = async (help) => (await hearthcast(['forecast', help])).stdout.match(/^ {2}--/gm).length;
  expect(await flags('--help')).toBeLessThan(20);
  expect(await flags('--help-all')).toBeGreaterThan(70);
  expect((await hearthcast(['forecast', 'exampleland', '--turnovr', '1'])).stderr).toMatch(/--turnover/);
});
