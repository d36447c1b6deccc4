// A Vite plugin that cuts down the fonts, which are loaded before the first chart.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import subsetFont from 'subset-font';
import { ROOT } from './shell.mjs';

/** The `unicode-range` in theme.css names the same. Other letters come from the whole font, on demand. */
const LETTERS = `${String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 32 + at))}\u00a0·×–‘’“”…−`;
const FEATURES = { keepFeatures: ['kern', 'tnum'] };

/** Writes build/fonts, with the letters and weights of the page's own words. @returns {import('vite').Plugin} */
export const smallFonts = () => ({
  name: 'small-fonts',
  async buildStart() {
    mkdirSync(join(ROOT, 'build/fonts'), { recursive: true });
    /** @param {string} name @param {string} file @param {object} options */
    const write = async (name, file, options) => {
      const whole = readFileSync(join(ROOT, 'node_modules', file));
      const part = await subsetFont(whole, LETTERS, { targetFormat: 'woff2', ...FEATURES, ...options });
      writeFileSync(join(ROOT, `build/fonts/${name}.woff2`), part);
    };
    await write('sans', '@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2', {
      variationAxes: { wght: { min: 400, max: 600, default: 400 } },
    });
    await write('serif', '@fontsource/source-serif-4/files/source-serif-4-latin-600-normal.woff2', {});
  },
});
