import AxeBuilder from '@axe-core/playwright';
import { choose, DOORS, expect, open, press, settled, showSettings, showView, test } from './support.ts';

async function expectAccessible(page, where) {
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
      where,
    )
    .toEqual([]);
}

/** Labels in charts that leave the screen or lie on each other, and any sideways scrolling of the page. */
function layoutFaults() {
  const faults = document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : [];
  for (const chart of document.querySelectorAll('.plot > svg')) {
    const labels = [...chart.querySelectorAll('text')]
      .filter((text) => text.textContent)
      .map((text) => ({ text: text.textContent, box: text.getBoundingClientRect() }));
    labels.forEach(({ text, box }, index) => {
      if (box.left < 0 || box.right > innerWidth) faults.push(`"${text}" is clipped`);
      // A label's box is taller than its letters.
      const touches = (other) =>
        box.left < other.right &&
        other.left < box.right &&
        box.top + 4 < other.bottom &&
        other.top + 4 < box.bottom;
      for (const other of labels.slice(index + 1))
        if (touches(other.box)) faults.push(`"${text}" overlaps "${other.text}"`);
    });
  }
  return faults;
}

async function unfoldAll(page, within) {
  for (const summary of await page.locator(`${within} details:not([open]) > summary`).elementHandles())
    await summary.click();
  await settled(page);
}

for (const [colorScheme, width] of [
  ['light', 1366],
  ['dark', 1366],
  ['light', 360],
  ['dark', 360],
])
  test.describe(() => {
    test.use({ colorScheme, viewport: { width, height: 800 }, reducedMotion: 'reduce' });
    test(`every view is accessible and tidy in the ${colorScheme} theme at ${width} px`, async ({ page }) => {
      test.setTimeout(400_000);
      const check = async (where) => {
        await expectAccessible(page, where);
        expect.soft(await page.evaluate(layoutFaults), where).toEqual([]);
      };
      await open(page);
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      for (const name of Object.values(DOORS).flat()) {
        await showView(page, name);
        if (name === 'Compare') await press(page, 'Keep as a scenario');
        if (name === 'Papers') await press(page, /^Keilman & van Duin/);
        await unfoldAll(page, 'main');
        await check(name);
      }
      await showView(page, 'Lessons');
      if (width < 900) await press(page, 'Data and settings');
      await showSettings(page);
      await unfoldAll(page, 'aside');
      await choose(page, 'Fit from', '2010');
      await check('settings, with a refusal');
      await press(page, /From people to households/);
      await press(page, /It grows more/);
      await check('a lesson');
      for (const name of ['Share', 'Export', 'Glossary']) {
        await press(page, name);
        await unfoldAll(page, 'dialog');
        await check(name);
        await press(page, 'Close');
      }
    });
  });

test('the chosen theme outlasts a reload', async ({ page }) => {
  await open(page);
  await press(page, 'Dark theme');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
