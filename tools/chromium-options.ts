import type { LaunchOptions } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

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

/** How every check and benchmark starts the browser: `CHROME_BIN`, or a Chromium on the `PATH`. */
export function chromiumOptions(): LaunchOptions {
  return { executablePath: findChromium(), args: [`--disable-features=${DISABLED_FEATURES}`] };
}
