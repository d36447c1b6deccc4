// node scripts/calibrate.mjs shares|trend [DATA]: learns the constants of the cohort model or of the population
// `trend` from the public panels, and scores them with each family of tables left out in turn. It takes minutes.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { FOR_NATIVE, setUp } from './setup.mjs';
import { fail, ROOT, run } from './shell.mjs';
import { buildNative } from './steps.mjs';

const [model, folder = resolve(ROOT, '../shared/data')] = process.argv.slice(2);
if (model !== 'shares' && model !== 'trend') fail('Name the model: shares or trend.');
const data = resolve(folder);
const countries = resolve(ROOT, 'build/countries');
setUp(FOR_NATIVE);
buildNative(['calibrate']);
if (model === 'trend') {
  mkdirSync(countries, { recursive: true });
  run(['cmake', '-E', 'chdir', countries, 'cmake', '-E', 'tar', 'xf', resolve(data, 'un-population.zip')]);
}
run(['build/native/tests/calibrate', data, ...(model === 'trend' ? [countries] : [])]);
