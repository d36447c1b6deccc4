// The oldest browsers that the page names, against MDN's data on what its styles and scripts use.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const { css, javascript, webassembly } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** An older browser ignores these, and loses nothing but polish. */
const POLISH = /^(text-wrap|print-color-adjust|break-after|overscroll-behavior)|-(moz|webkit)-/;

const sources = (ending) =>
  readdirSync('web', { recursive: true })
    .filter((name) => ending.test(name) && !name.startsWith('cli'))
    .map((name) => readFileSync(`web/${name}`, 'utf8'))
    .join('\n');

function* usedFeatures() {
  yield ['SIMD', webassembly['fixed-width-SIMD']];
  const styles = sources(/\.css$/);
  for (const [, property, value] of styles.matchAll(/^\s*([a-z-]+):([^;{]+);/gm)) {
    yield [property, css.properties[property]];
    for (const word of value.match(/[a-z-]+/g) ?? [])
      yield [`${property}:${word}`, css.properties[property]?.[word] ?? css.types.color[word]];
  }
  for (const [, name] of styles.matchAll(/:([a-z-]+)/g)) yield [`:${name}`, css.selectors[name]];
  for (const [, name] of styles.matchAll(/^@([a-z-]+)/gm)) yield [`@${name}`, css['at-rules'][name]];
  const { builtins } = javascript;
  for (const [, owner, name] of sources(/\.tsx?$/).matchAll(/(\w*)\.(\w+)\(/g))
    yield [`${owner}.${name}`, builtins[owner]?.[name] ?? builtins.Array[name] ?? builtins.String[name]];
}

function oldestThatRuns(browser) {
  let newest = { version: 0, name: '' };
  for (const [name, feature] of usedFeatures()) {
    if (!feature?.__compat || POLISH.test(name)) continue;
    const versions = [feature.__compat.support[browser]]
      .flat()
      .filter(({ prefix, flags, alternative_name: alias }) => !prefix && !flags && !alias)
      .map(({ version_added: added }) => Number.parseFloat(String(added).replace('≤', '')) || Infinity);
    const version = Math.min(...versions);
    if (version > newest.version) newest = { version, name };
  }
  return newest;
}

test.each(['Chrome', 'Firefox', 'Safari'])(
  'the version of %s that is named is the oldest that has all features',
  (browser) => {
    const { version, name } = oldestThatRuns(browser.toLowerCase());
    for (const file of ['web/app/index.html', 'web/app/workers/browser-runtime.ts', 'docs/page.md'])
      expect(
        new RegExp(`${browser} ([\\d.]*\\d)`).exec(readFileSync(file, 'utf8'))[1],
        `${file}, for ${name}`,
      ).toBe(String(version));
  },
);
