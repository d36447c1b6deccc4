// npm test runs every stage; `npm test -- lib e2e` runs only those, and `npm test -- quick` a short check.

import { lint } from './lint.mjs';
import { quick } from './quick.mjs';
import { FOR_TESTS, setUp } from './setup.mjs';
import { fail, run } from './shell.mjs';
import { buildAll, buildNative, buildSanitized } from './steps.mjs';

/** @type {Record<string, () => void | Promise<void>>} */
const STAGES = {
  lint,
  core() {
    buildNative();
    run(['build/native/tests/core_tests', '--gtest_brief=1']);
  },
  sanitize() {
    buildSanitized();
    run(['build/sanitize/tests/core_tests', '--gtest_brief=1']);
  },
  lib() {
    buildNative(['native_runner']);
    run(['vitest', 'run', '--project', 'lib']);
  },
  e2e: () => run(['playwright', 'test']),
  package() {
    buildNative(['hearthcast_core']);
    run(['vitest', 'run', '--project', 'package']);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES);
/** @type {Record<string, () => void | Promise<void>>} */
const offered = { quick, ...STAGES };
const stages = chosen.map(
  (name) =>
    offered[name] ?? fail(`There is no stage "${name}". The stages are ${Object.keys(offered).join(', ')}.`),
);
setUp(FOR_TESTS);
// Tests never touch the network: they use the sources that are at hand, and say what they skip.
if (stages.some((stage) => stage !== quick)) buildAll({ offline: true });
for (const [index, stage] of stages.entries()) {
  console.log(`\n== ${chosen[index]}`);
  await stage();
}
console.log(`\nAll stages passed: ${chosen.join(', ')}.`);
