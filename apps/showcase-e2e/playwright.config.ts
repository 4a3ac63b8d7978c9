import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../../tools/chromium-options';

const PORT = process.env['E2E_PORT'] ?? '4310';

export default defineConfig({
  testDir: 'src',
  testMatch: '*.e2e.ts',
  outputDir: 'tmp',
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  workers: 2,
  // Generous, for a busy machine. No test measures time.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL: `http://localhost:${PORT}`,
    locale: 'en-US',
    viewport: { width: 1280, height: 800 },
    actionTimeout: 20_000,
    launchOptions: chromiumOptions(),
  },
  webServer: {
    command: 'node ../showcase/dist/site/server/server.mjs',
    env: { PORT },
    url: `http://localhost:${PORT}/icon.svg`,
  },
});
