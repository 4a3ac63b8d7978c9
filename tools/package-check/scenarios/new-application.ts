import { deepEqual, equal } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, runBin } from '../run.ts';
import { NG_NEW, ngAdd, type Site } from '../site.ts';
import { visit } from '../visit.ts';
import { writeFiles } from '../write-files.ts';
import { adoptNotice, NOTICE_TEXTS } from './adopt-notice.ts';

/** Angular 22, standalone and zoneless. */
export async function angular22(site: Site): Promise<void> {
  await useGenerators(await site.addedApplication(), 'src/app/app.routes.ts', '22', false);
}

/** Angular 21, with NgModules and zone.js. */
export async function angular21(site: Site): Promise<void> {
  const app = join(site.folder, 'angular-21');
  const options = ['shop', '--directory=angular-21', '--standalone=false', '--zoneless=false'];
  await run(site.folder, 'npx', '--yes', '@angular/cli@21', ...NG_NEW, ...options);
  // Any patch will do: the CLI's newest can be published before that of its builder.
  writeFiles(app, { 'package.json': (json) => json.replace(/\^21\.\d+\.\d+/g, '^21.0.0') });
  await run(app, 'npm', 'install');
  await ngAdd(app, await site.tarball());
  await useGenerators(app, 'src/app/app-routing-module.ts', '21', true);
}

const PAGE = `
import { Component, inject } from '@angular/core';
import { I18nStore, TranslatePipe } from 'ngx-i18n-store';
import { WidgetOutlet } from 'ngx-i18n-store/widgets';
import { Notice } from './notice';
import { Sales } from './sales-table/sales';

@Component({
  imports: [Notice, TranslatePipe, WidgetOutlet],
  template: \`
    <h2>{{ 'orders.title' | translate }}</h2>
    <ngx-widget [control]="sales" />
    <app-notice />
    <button (click)="store.setLanguage('de')">de</button>
  \`,
})
export default class Orders {
  readonly store = inject(I18nStore);
  readonly sales = new Sales('42 sold');
}`;

async function useGenerators(
  app: string,
  routes: string,
  major: string,
  hasZone: boolean,
): Promise<void> {
  const manifest = (name: string): { version: string; exports: object } =>
    JSON.parse(readFileSync(join(app, 'node_modules', name, 'package.json'), 'utf8'));
  for (const name of ['@angular/core', '@ngrx/signals'])
    equal(manifest(name).version.split('.')[0], major, name);
  const entryPoints = Object.keys(manifest('ngx-i18n-store').exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => `ngx-i18n-store${path.slice(1)}`);
  const imports = entryPoints.map((name) => `import('${name}')`);

  writeFiles(app, {
    [routes]: (code) =>
      code.replace('= [];', `= [{ path: 'orders', loadComponent: () => import('./orders') }];`),
    'src/app/orders.ts': PAGE,
    'src/main.ts': (code) =>
      `${code}\nObject.assign(window, { entryPoints: Promise.all([${imports}]) });`,
  });
  await runBin(app, 'ng', 'generate', 'ngx-i18n-store:scope', 'orders');
  const widget = ['sales-table', '--control=Sales', '--route=orders'];
  await runBin(app, 'ng', 'generate', 'ngx-i18n-store:widget', ...widget);
  writeFiles(app, {
    'public/i18n/de.json': { app: { greeting: 'Hallo, {{name}}' } },
    'public/i18n/orders/de.json': { title: 'Bestellungen' },
  });
  await adoptNotice(app);

  await visit(app, '/orders', async (page) => {
    const text = (): Promise<string[]> => page.locator('h1, h2, app-sales-table').allInnerTexts();
    await page.locator('app-sales-table').waitFor();
    deepEqual(await text(), ['Hello, shop', 'Orders', '42 sold']);
    const notice = (): Promise<string[]> => page.locator('app-notice p').allInnerTexts();
    deepEqual(await notice(), NOTICE_TEXTS[0]);
    await page.getByRole('link', { name: 'terms' }).click();
    await page.getByText('terms once').waitFor();
    deepEqual(await notice(), NOTICE_TEXTS[1]);
    await page.getByRole('button').click();
    await page.getByText('Bestellungen').waitFor();
    deepEqual(await text(), ['Hallo, shop', 'Bestellungen', '42 sold']);
    deepEqual(await notice(), NOTICE_TEXTS[2]);

    const loaded = 'entryPoints.then((all) => all.filter((one) => Object.keys(one).length).length)';
    equal(await page.evaluate(loaded), entryPoints.length);
    equal(await page.evaluate(`'Zone' in window`), hasZone);
  });
}
