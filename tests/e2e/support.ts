import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Any error in the page, and any request that leaves the site, fails the test. */
export const test = base.extend({
  allowErrors: [false, { option: true }],
  page: async ({ page, allowErrors }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
    );
    await use(page);
    if (!allowErrors) expect(faults).toEqual([]);
  },
});

export const hasPack = (id) => readFileSync('packs/index.json', 'utf8').includes(`"${id}"`);

/** Waits until nothing has been computed, loaded or drawn for a moment. */
export async function settled(page) {
  await page.waitForFunction(
    () => {
      const busy = document.querySelector('progress, [aria-busy=true], .starting .late');
      window.quietSince = busy ? undefined : (window.quietSince ?? performance.now());
      const quiet = !busy && performance.now() - window.quietSince > 300;
      if (quiet) window.quietSince = undefined;
      return quiet;
    },
    undefined,
    { polling: 25 },
  );
}

export async function open(page, address = './') {
  await page.goto(address);
  await settled(page);
}

export async function choose(page, label, value) {
  await page.getByLabel(label, { exact: true }).selectOption(value);
  await settled(page);
}

export async function enter(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.getByLabel(label, { exact: true }).blur();
  await settled(page);
}

export async function press(scope, name) {
  await scope
    .getByRole('button', { name, exact: typeof name === 'string' })
    .first()
    .click();
  await settled(scope.page?.() ?? scope);
}

export const showView = (page, name) => press(page.getByRole('navigation', { name: 'Views' }), name);

export async function unfold(page, title) {
  await page.locator('summary').getByText(title, { exact: true }).click();
  await settled(page);
}

export async function openExampleland(page) {
  await open(page);
  await choose(page, 'Data', 'exampleland');
}

export const fingerprint = (page) => page.locator('main').getAttribute('data-fingerprint');

/** The bytes of what a click downloads. */
export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path());
}
