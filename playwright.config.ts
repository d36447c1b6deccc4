import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/setup.mjs';

const PORT = 4391;

export const launchOptions = {
  executablePath: findChromium() ?? 'chromium',
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
};

export default defineConfig({
  testDir: 'tests/e2e',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${process.env.HEARTHCAST_TEST_PORT ?? PORT}/`,
    viewport: { width: 1366, height: 900 },
    launchOptions,
  },
  webServer: {
    command: `node dist/lib/cli.js serve --port ${process.env.HEARTHCAST_TEST_PORT ?? PORT}`,
    port: Number(process.env.HEARTHCAST_TEST_PORT ?? PORT),
  },
});
