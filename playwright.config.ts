import { defineConfig } from '@playwright/test';
import { browserOptions } from './scripts/setup.mjs';

const PORT = Number(process.env.HEARTHCAST_TEST_PORT ?? 4391);

export default defineConfig({
  testDir: 'tests/e2e',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1366, height: 900 },
    launchOptions: browserOptions(),
  },
  webServer: {
    command: `node dist/lib/cli.js serve --port ${PORT}`,
    port: PORT,
  },
});
