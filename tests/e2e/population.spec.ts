import { expect, openExampleland, settled, showView, test, unfold } from './support.ts';

const heading = (page) => page.getByRole('heading', { level: 1 });
const millions = async (page) => Number(/about ([\d.]+) million/.exec(await heading(page).textContent())[1]);

test.beforeEach(async ({ page }) => {
  await openExampleland(page);
  await showView(page, 'Population');
  await unfold(page, 'Population assumptions');
});

test('the pyramid plays to the last year, and migration moves the population', async ({ page }) => {
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
  await expect(page.getByRole('figure', { name: /by age and sex in 20[34]/ })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Play' })).toBeVisible();
  await expect(page.getByRole('figure', { name: /by age and sex in 2055/ })).toBeVisible();

  const before = await millions(page);
  await page.getByRole('slider', { name: 'Shift of net migration', exact: true }).fill('20000');
  await settled(page);
  // 20,000 a year, phased in over ten of thirty years, are 0.51 million, before their children.
  expect((await millions(page)) - before).toBeGreaterThan(0.5);
  expect((await millions(page)) - before).toBeLessThan(0.9);
});

test('an official forecast becomes the median, and one that ends early shortens the horizon', async ({
  page,
}) => {
  const upload = async (years) => {
    const rows = years.flatMap((year) =>
      ['male', 'female'].flatMap((sex) =>
        ['0-19', '20-39', '40-59', '60-79', '80+'].map((age) => `${year},${sex},${age},600000`),
      ),
    );
    const chooser = page.waitForEvent('filechooser');
    await page.getByText('Use your own forecast…').click();
    await (await chooser).setFiles({
      name: 'synthetic.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(['year,sex,age,count', ...rows].join('\n')),
    });
  };
  await upload([2030, 2040]);
  await expect(heading(page)).toContainText('In 2040');
  await expect(page.getByRole('main')).toContainText(/ends in 2040/);
  await expect(page.getByText('In use: synthetic.csv')).toBeVisible();
  await expect.poll(() => millions(page)).toBeCloseTo(6, 1);
});
