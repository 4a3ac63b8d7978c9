import { defineConfig } from '@playwright/test';
import production from './playwright.config';

/** What only a development build has, on the server that `npm start` runs. */
export default defineConfig({
  ...production,
  testDir: 'dev-server',
  use: { ...production.use, baseURL: 'http://localhost:4200' },
  webServer: {
    command: 'npm start',
    cwd: '../..',
    url: 'http://localhost:4200/icon.svg',
    reuseExistingServer: !process.env['CI'],
    gracefulShutdown: { signal: 'SIGTERM', timeout: 10_000 },
    timeout: 300_000,
  },
});
