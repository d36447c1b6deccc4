import {
  choose,
  enter,
  expect,
  fingerprint,
  hasPack,
  hearthcast,
  open,
  openExampleland,
  press,
  settled,
  showSettings,
  showView,
  test,
  unfold,
  withSite,
} from './support.ts';

const heading = (page) => page.getByRole('heading', { level: 1 });

test('the page opens on a finished Dutch forecast', async ({ page }) => {
  test.skip(!hasPack('netherlands'), 'The pack "netherlands" is absent.');
  await open(page);
  await expect(heading(page)).toHaveText(/In 2055, expect about [\d.]+ million households/);
  await expect(page.getByText(/up from 8.43 million in 2025. There is an 80% chance/)).toBeVisible();
  await page.getByRole('slider', { name: 'One-person households, by year' }).focus();
  for (let step = 0; step < 30; step++) await page.keyboard.press('ArrowLeft');
  await expect(page.locator('.read-out')).toHaveText(/2025Observed 3,380,900/);
});

test.describe(() => {
  test.use({ allowErrors: true }); // The missing catalogue is logged as a failed request.
  test('from a sub-path of a plain host with no packs, it opens on Exampleland', async ({ page }) => {
    const plainHost = (request, response, next) => {
      request.url = /^\/a\/b(\/(?!packs).*)/.exec(request.url)?.[1] ?? '/absent';
      if (request.url.endsWith('.wasm')) response.setHeader('content-type', 'text/plain');
      next();
    };
    await withSite(plainHost, async (address) => {
      await open(page, `${address}a/b/`);
      await expect(page.getByRole('heading', { name: 'Households, Exampleland (synthetic)' })).toBeVisible();
      await expect(page.getByText('built without real data')).toBeVisible();
    });
  });
});

test('the pointer reads out the median and three ranges', async ({ page }) => {
  await openExampleland(page);
  await page
    .getByRole('slider', { name: 'Households, by year', exact: true })
    .hover({ position: { x: 700, y: 150 } });
  await expect(page.locator('.read-out')).toHaveText(/^204\dMedian.*50%.*80%.*95%/);
});

test('every control recomputes, and back and forward retrace them', async ({ page }) => {
  await openExampleland(page);
  const seen = [await fingerprint(page)];
  for (const change of [
    () => choose(page, 'Share model', 'constant'),
    () => choose(page, 'Fit from', '2005'),
    () => choose(page, 'Fit to', '2020'),
    () => enter(page, 'Forecast to', '2040'),
    () => enter(page, 'Simulated futures', '500'),
    () => enter(page, 'Seed', '7'),
  ]) {
    await change();
    seen.push(await fingerprint(page));
  }
  expect(new Set(seen).size).toBe(seen.length);
  for (const expected of seen.toReversed().slice(1)) {
    await page.goBack();
    await expect.poll(() => fingerprint(page)).toBe(expected);
  }
  await page.goForward();
  await expect(page.getByLabel('Share model')).toHaveValue('constant');
});

test('a long run shows progress, and gives way to the next change', async ({ page }) => {
  await openExampleland(page);
  const before = await fingerprint(page);
  await showSettings(page);
  await page.getByLabel('Simulated futures', { exact: true }).fill('100000');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await enter(page, 'Simulated futures', '3000');
  expect(await fingerprint(page)).toBe(before);
});

test('Chromium and Node give the same bits, whichever makes the link', async ({ page, browser, baseURL }) => {
  await open(
    page,
    hearthcast(
      'link',
      'exampleland',
      '--preset',
      'keilman-van-duin-2014',
      '--workers',
      '3',
      '--base',
      baseURL,
    ),
  );
  await expect(page.getByText('Reproduced exactly')).toBeVisible();
  await enter(page, 'Seed', '12');
  await press(page, 'Share');
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  expect(JSON.parse(hearthcast('link', link, '--project')).fingerprint.result).toBe(await fingerprint(page));

  const elsewhere = await (await browser.newContext()).newPage();
  await elsewhere.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 5 }));
  await open(elsewhere, link);
  await expect(elsewhere.getByText('Reproduced exactly')).toBeVisible();
  await elsewhere.context().close();
});

for (const [name, spoil, message] of [
  ['cut-off', (link) => link.slice(0, -40), /cut off/],
  ['damaged', (link) => link.replace(/(#.{50}).{3}/, '$1'), /damaged/],
  ['newer', (link) => link.replace(/#h\d+/, '#h99'), /newer Hearthcast/],
])
  test(`a ${name} link gets a message and a way on`, async ({ page, baseURL }) => {
    await open(page, spoil(hearthcast('link', 'exampleland', '--paths', '4', '--base', baseURL)));
    await expect(page.getByRole('alert')).toContainText(message);
    await press(page, 'Start a new forecast');
    await expect(heading(page)).toContainText('households');
  });

test('bad settings name their cause and lose nothing', async ({ page }) => {
  await openExampleland(page);
  await choose(page, 'Share model', 'brass');
  const before = await fingerprint(page);
  await enter(page, 'Simulated futures', 'many');
  await expect(page.getByRole('alert')).toHaveText('Enter a whole number from 1 to 100,000.');
  await enter(page, 'Simulated futures', '3,000');
  await choose(page, 'Fit from', '2025');
  await expect(page.getByRole('alert')).toContainText('the fitting period has only 2025');
  expect(await fingerprint(page)).toBe(before);
  await press(page, 'Go back to it');
  await expect(page.getByLabel('Fit from')).toHaveValue('1995');
});

test('each paper is one click, and its model fit can be seen', async ({ page }) => {
  await openExampleland(page);
  await showView(page, 'Papers');
  const seen = new Set();
  for (const name of [
    /^Alho/,
    /^Christiansen/,
    /^Keilman 2016/,
    /^Keilman’s slides/,
    /^Keilman & van Duin/,
  ]) {
    await press(page, name);
    await expect(page.getByText(/not the paper’s own forecast/)).toBeVisible();
    seen.add(await fingerprint(page));
  }
  expect(seen.size).toBe(5);
  await showView(page, 'Model fit');
  for (const name of ['Men', 'a(x)', 'b(x)', 'k(t)', 'Residuals, women'])
    await expect(page.getByRole('figure', { name, exact: true }).getByRole('img')).toBeVisible();
  await expect(page.getByRole('row', { name: /^Drift Ratio/ })).toBeVisible();
});

test('the 2014 preset shows the paper beside what happened', async ({ page }) => {
  test.skip(!hasPack('netherlands'), 'The pack "netherlands" is absent.');
  await open(page);
  await showView(page, 'Papers');
  await press(page, /^Keilman & van Duin/);
  await expect(page.getByRole('row', { name: /Lone parent, women 2020/ })).toHaveText(
    /271 \(145–388\).*476$/,
  );
});

test('the deeper settings give the same forecast as the command', async ({ page }) => {
  await openExampleland(page);
  await choose(page, 'Share model', 'lee-carter');
  for (const title of ['Trend', 'Uncertainty', 'Positions and tree', 'Households']) await unfold(page, title);
  await choose(page, 'Tree of fractions', 'keilman-2016');
  await choose(page, 'Time index k(t)', 'ar1');
  await choose(page, 'Errors of the shares', 'rwd');
  await enter(page, 'Age correlation', '1');
  await choose(page, 'Count couples as', 'harmonic');
  await choose(page, 'Places in institutions', 'constant');
  await settled(page);
  const flags =
    '--model lee-carter --tree keilman-2016 --index ar1 --errors rwd --age-correlation 1 --couples harmonic --capacity constant';
  expect(await fingerprint(page)).toBe(
    JSON.parse(hearthcast('link', 'exampleland', ...flags.split(' '), '--project')).fingerprint.result,
  );
});
