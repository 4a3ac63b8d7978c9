import { inject } from '@angular/core';
import {
  cachedLoader,
  type Dictionary,
  httpLoader,
  inlineLoader,
  loaderWithBackup,
  manifestLoader,
  mergedLoader,
  sameShape,
  type ScopeDefinition,
  syncLoader,
} from 'ngx-i18n-store';
import manifest from '../../../dist/i18n/manifest.json';
import { CurrentShop } from '../shops/current-shop';

/**
 * What `i18n-store build --split` wrote. The browser's cache keeps these files for good. There is no
 * `--preload`, since each page brings its text from the server, and no `--fill`, so that a fallback shows.
 */
export const hashedFiles = manifestLoader({ manifest });

/** The English files hold the keys, so their hashes tell whether a stored copy fits this code. */
const version = Object.values(manifest.files)
  .map(({ en }) => en)
  .join();

const shopWording = httpLoader({
  url: 'api/wording/{scope}/{language}',
  headers: () => ({ 'X-Shop': inject(CurrentShop).id() }),
  map: (answer) => (answer as { wording: Dictionary }).wording,
});

/** The built text, with the current shop's own words over it. */
const shopDictionaries = cachedLoader(mergedLoader([hashedFiles, shopWording]), {
  name: () => inject(CurrentShop).id(),
  version,
});

export const dashboardScope: ScopeDefinition = { name: 'dashboard', loader: shopDictionaries };

export const mailScope: ScopeDefinition = { name: 'mail', loader: shopDictionaries };

/** Notices are edited on the server, which sends them only when they have changed. */
export const noticesScope: ScopeDefinition = {
  name: 'notices',
  loader: syncLoader({ url: 'api/notices' }),
};

/** The help lies beside its component and ships as chunks. A deploy may remove those. */
export const helpScope: ScopeDefinition = {
  name: 'help',
  loader: loaderWithBackup(
    inlineLoader(
      sameShape('en', {
        en: () => import('../help/i18n/en.json'),
        de: () => import('../help/i18n/de.json'),
        pl: () => import('../help/i18n/pl.json'),
        ar: () => import('../help/i18n/ar.json'),
        ja: () => import('../help/i18n/ja.json'),
      }),
    ),
    hashedFiles,
  ),
};
