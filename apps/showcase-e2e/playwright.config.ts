import { defineConfig } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const PORT = process.env['E2E_PORT'] ?? '4310';
const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

const DISABLED_FEATURES = [
  // A full Chromium renders these for each window, at a cost above that of most tests.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'SpareRendererForSitePerProcess',
  // This list replaces Playwright's own, of which these matter here.
  'AimEnabled',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SkipListAccountsWithoutGaiaCookies',
];

function findChromium(): string {
  const folders = process.env['PATH']?.split(delimiter) ?? [];
  const found =
    process.env['CHROME_BIN'] ||
    CHROMIUM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found)
    throw new Error('Found no Chromium on PATH. Install one, or set CHROME_BIN to its path.');
  return found;
}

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
    launchOptions: {
      executablePath: findChromium(),
      args: [`--disable-features=${DISABLED_FEATURES}`],
    },
  },
  webServer: {
    command: 'node ../showcase/dist/site/server/server.mjs',
    env: { PORT },
    url: `http://localhost:${PORT}/icon.svg`,
  },
});
