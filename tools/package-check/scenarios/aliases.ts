import { expect, type Page } from '@playwright/test';
import { deepEqual, doesNotMatch, equal, ok } from 'node:assert/strict';
import { cpSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run, runBin } from '../run.ts';
import type { Site } from '../site.ts';
import { visit } from '../visit.ts';
import { writeFiles } from '../write-files.ts';

const CONFIG = 'src/app/app.config.ts';

const DICTIONARIES = {
  'public/i18n/en.json': {
    title: 'Shop',
    unused: 'Unused',
    page: { items: '{n, plural, one {# item} other {# items}}', link: 'See {{here}}' },
  },
  'public/i18n/pl.json': {
    title: 'Sklep',
    page: {
      items: '{n, plural, one {# rzecz} few {# rzeczy} other {# innych}}',
      link: '{{here}} tu',
    },
  },
  'public/i18n/my-cart/en.json': { name: 'Cart' },
  'public/i18n/my-cart/pl.json': { name: 'Koszyk' },
};

/** An application on ngx-translate 18 moves with one command, and none of its code changes. */
export async function fromNgxTranslate18(site: Site): Promise<void> {
  const packages = ['@ngx-translate/core@18', '@ngx-translate/http-loader@18'];
  const app = await migrate(site, 'ngx-translate-18', packages, 'vendor/ngx-translate-core');
  await visit(app, '/cart', (page) =>
    expectTexts(
      page,
      ['Shop en', 'Shop', 'Cart', 'See X'],
      ['Sklep pl', 'Sklep', 'Koszyk', 'X tu'],
    ),
  );
}

/** The same for Transloco with a plug-in. It then shows the same text from split dictionaries. */
export async function fromTransloco(site: Site): Promise<void> {
  const packages = ['@jsverse/transloco@8', '@jsverse/transloco-messageformat@8'];
  const app = await migrate(site, 'transloco', packages, 'vendor/transloco');
  const look = (page: Page): Promise<void> =>
    expectTexts(
      page,
      ['Shop', '3 items', 'Cart', 'Cart'],
      ['Sklep', '3 rzeczy', 'Koszyk', 'Koszyk'],
    );
  await visit(app, '/cart', look);

  writeFiles(app, {
    [CONFIG]: (code) =>
      `import { manifestLoader, provideI18nStore } from 'ngx-i18n-store';\n${code}`.replace(
        'provideHttpClient(),',
        "$& provideI18nStore({ languages: ['en', 'pl'], loader: manifestLoader() }),",
      ),
  });
  await runBin(app, 'i18n-store', 'build', '--split', '--out', 'built/i18n');
  rmSync(join(app, 'public/i18n'), { recursive: true });
  cpSync(join(app, 'built/i18n'), join(app, 'public/i18n'), { recursive: true });
  await visit(app, '/cart', async (page) => {
    // The page must not depend on the rest, which it fetches when it is idle.
    await page.route('**/*.rest.*', () => undefined);
    const asked: string[] = [];
    page.on('request', (request) => asked.push(request.url()));
    await page.reload();
    await look(page);
    ok(
      asked.some((url) => /\/pl\.\d+\./.test(url)),
      `No part was asked for: ${asked}`,
    );
  });
}

async function migrate(
  site: Site,
  name: string,
  packages: string[],
  folder: string,
): Promise<string> {
  const app = await site.newApplication(name);
  const fixture = join(import.meta.dirname, `../fixtures/${name}-app`);
  cpSync(fixture, app, { recursive: true });
  writeFiles(app, DICTIONARIES);
  await run(app, 'npm', 'install', ...packages);

  doesNotMatch(
    await runBin(app, 'ng', 'add', await site.tarball(), '--skip-confirmation'),
    /Left for you/,
  );
  const library = (packages[0] as string).replace(/@\d+$/, '');
  equal(realpathSync(join(app, 'node_modules', library)), join(app, folder));
  deepEqual(readFileSync(join(app, CONFIG)), readFileSync(join(fixture, CONFIG)));
  return app;
}

async function expectTexts(page: Page, english: string[], polish: string[]): Promise<void> {
  const patience = { timeout: 60_000 };
  await expect(page.locator('p')).toHaveText(english, patience);
  await page.getByRole('button', { name: 'Polski' }).click();
  await expect(page.locator('p')).toHaveText(polish, patience);
}
