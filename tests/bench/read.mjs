// Time and memory of reading a table, by size. Run `npm run build`, then `node tests/bench/read.mjs`.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const POSITIONS = ['CHLD', 'SIN0', 'COH0', 'COH+', 'MAR0', 'MAR+', 'SIN+', 'OTHR', 'INST'];
const CENSUS = fileURLToPath(
  new URL('../../../shared/data/sources/statbel-census-2011.zip', import.meta.url),
);

/** Synthetic, and with 12 regions the size of the Dutch provinces' table. @param {number} regions */
function tidyTable(regions) {
  const lines = ['region,year,sex,age,position,count'];
  for (let region = 0; region < regions; region++)
    for (let year = 2000; year < 2025; year++)
      for (const sex of ['male', 'female'])
        for (let age = 0; age < 100; age += 5)
          for (const position of POSITIONS) {
            const count = (lines.length * 7919) % 30_011;
            lines.push(
              `Province ${region},${year},${sex},${age < 95 ? `${age}-${age + 4}` : '95+'},${position},${count}`,
            );
          }
  return lines.join('\n');
}

/** @param {string} path */
async function measure(path) {
  const { readTable } = await import(new URL('../../dist/lib/index.js', import.meta.url).href);
  const bytes = readFileSync(path);
  const start = performance.now();
  const { table } = await readTable([{ name: path, bytes }]);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`${table.counts.length} | ${seconds} | ${Math.round(process.resourceUsage().maxRSS / 1024)}`);
}

/** In a process of its own, so that the peak memory is this file's. @param {string} title @param {string} path */
function report(title, path) {
  const figures = execFileSync(process.execPath, [fileURLToPath(import.meta.url), path], {
    encoding: 'utf8',
  });
  console.log(`| ${title} | ${(statSync(path).size / 1e6).toFixed(0)} | ${figures.trim()} |`);
}

if (process.argv[2]) await measure(process.argv[2]);
else {
  console.log(`${cpus()[0]?.model}, Node ${process.version}\n`);
  console.log('| table | file, MB | counts kept | seconds | peak memory, MB |\n|---|--:|--:|--:|--:|');
  const folder = mkdtempSync(join(tmpdir(), 'hearthcast-read-'));
  try {
    for (const times of [1, 3, 10, 30]) {
      const path = join(folder, 'table.csv');
      writeFileSync(path, tidyTable(12 * times));
      report(`${times} × the provinces`, path);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  if (existsSync(CENSUS)) report('Belgian census, 137 MB unzipped', CENSUS);
}
