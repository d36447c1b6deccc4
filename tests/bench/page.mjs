// The page in Chromium, served on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { browserOptions } from '../../scripts/setup.mjs';
import { median, report } from './support.mjs';

/** Runs in the page before its own code. */
function watch() {
  window.longTasks = [];
  new PerformanceObserver((list) =>
    window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  /** The time of the first frame after `test` has become true. */
  window.when = (test) =>
    new Promise((resolve) => {
      const check = () =>
        test() && (observer.disconnect() ?? requestAnimationFrame(() => resolve(performance.now())));
      const observer = new MutationObserver(check);
      observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    });
  window.firstChart = window.when(() => document.querySelector('.plot svg'));
}

/** Sets a control, and gives the times until the large fan changes and until the final result is drawn. */
async function change(control, value) {
  const fan = () => document.querySelector('.plot svg').innerHTML;
  const fingerprint = () => document.querySelector('main').dataset.fingerprint;
  const [fanBefore, before] = [fan(), fingerprint()];
  const waits = [window.when(() => fan() !== fanBefore), window.when(() => fingerprint() !== before)];
  const started = performance.now();
  control.value = value;
  control.dispatchEvent(new Event(control.type === 'range' ? 'input' : 'change'));
  const times = (await Promise.all(waits)).map((time) => time - started);
  await new Promise((resolve) => setTimeout(resolve, 300));
  return times;
}

export async function page() {
  const server = spawn('node', ['dist/lib/cli.js', 'serve', '--port', '0']);
  const address = /http:\S+/.exec(String(await once(server.stdout, 'data')))[0];
  const browser = await chromium.launch(browserOptions());
  try {
    const visit = async () => {
      const tab = await (
        await browser.newContext({ viewport: { width: 1366, height: 900 }, serviceWorkers: 'block' })
      ).newPage();
      await tab.addInitScript(watch);
      await tab.waitForTimeout(1000); // Opening and closing tabs keeps the cores busy for a moment.
      await tab.goto(address);
      const firstChart = await tab.evaluate(() => window.firstChart);
      await tab.waitForTimeout(300); // The task that lays the chart out is reported after it.
      return { tab, firstChart, longTasks: await tab.evaluate(() => window.longTasks) };
    };
    const visits = [];
    for (let run = 0; run < 5; run++) {
      await visits.at(-1)?.tab.context().close();
      visits.push(await visit());
    }
    report('First chart in Chromium, empty cache', median(visits.map(({ firstChart }) => firstChart)), 'ms');
    report(
      'Longest main-thread task until then (0: none over 50 ms)',
      median(visits.map(({ longTasks }) => Math.max(0, ...longTasks))),
      'ms',
      { atMost: 50 },
    );

    const { tab } = visits.at(-1);
    for (const title of ['Population assumptions', 'Model and settings'])
      await tab.getByText(title, { exact: true }).click();
    await tab.waitForTimeout(3000);
    await tab.evaluate(() => window.longTasks.splice(0));
    const series = async (label, values) => {
      const times = [];
      for (const value of values)
        times.push(await tab.getByLabel(label, { exact: true }).evaluate(change, value));
      return [0, 1].map((index) => median(times.map((pair) => pair[index])));
    };
    report(
      'Default forecast in the page, from a new seed to the drawn chart',
      (await series('Seed', [2, 3, 4, 5, 6, 7, 8, 9, 1]))[1],
      'ms',
      { atMost: 200 },
    );
    report(
      'Slider of the last year, to the first redraw',
      (await series('Forecast to', [2056, 2054, 2057, 2053, 2058, 2052, 2055]))[0],
      'ms',
      { atMost: 60 },
    );
    report(
      'Slider of fertility, to the first redraw',
      (await series('Shift of total fertility', [0.1, 0.2, 0.3, -0.1, -0.2, -0.3, 0]))[0],
      'ms',
      { atMost: 60 },
    );
    report(
      'Longest main-thread task in those changes (0: none over 50 ms)',
      Math.max(0, ...(await tab.evaluate(() => window.longTasks.splice(0)))),
      'ms',
      { atMost: 50 },
    );
    const [doors, views] = [0, 1].map((row) =>
      tab.getByRole('navigation', { name: 'Views' }).locator('> div').nth(row).getByRole('button'),
    );
    const press = async (button) => {
      await button.click();
      await tab.waitForTimeout(500);
      await tab.waitForFunction(() => !document.querySelector('[aria-busy=true], progress'));
    };
    for (const door of await doors.all()) {
      await press(door);
      for (const view of (await views.all()).slice(1)) await press(view);
    }
    report(
      'The same while opening every view',
      Math.max(0, ...(await tab.evaluate(() => window.longTasks))),
      'ms',
      { atMost: 50 },
    );
  } finally {
    await browser.close();
    server.kill();
  }
}
