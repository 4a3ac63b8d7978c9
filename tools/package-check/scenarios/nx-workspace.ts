import { match } from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, run } from '../run.ts';
import type { Site } from '../site.ts';
import { writeFiles } from '../write-files.ts';

/** Runs the schematics through Nx, on an application that only a `project.json` describes. */
export async function nxWorkspace(site: Site): Promise<void> {
  const installed = await site.addedApplication();
  const workspace = join(site.folder, 'nx');
  const options = { browser: 'apps/shop/src/main.ts', assets: [] };
  const build = { executor: '@angular/build:application', options };
  cpSync(join(site.folder, 'shop/src'), join(workspace, 'apps/shop/src'), { recursive: true });
  cpSync(join(installed, 'package.json'), join(workspace, 'package.json'));
  mkdirSync(join(workspace, 'node_modules'));
  // Linked and not installed, to save CI the download of Nx.
  for (const [name, from] of Object.entries({ 'ngx-i18n-store': installed, nx: CHECKOUT }))
    symlinkSync(join(from, 'node_modules', name), join(workspace, 'node_modules', name));
  writeFiles(workspace, {
    'nx.json': { analytics: false, neverConnectToCloud: true },
    'apps/shop/project.json': { name: 'shop', projectType: 'application', targets: { build } },
    'apps/shop/src/app/app.routes.ts': `export const routes = [{ path: 'cart', children: [] }];`,
  });

  const nx = join(CHECKOUT, 'node_modules/.bin/nx');
  await run(workspace, nx, 'generate', 'ngx-i18n-store:init');
  await run(workspace, nx, 'generate', 'ngx-i18n-store:scope', 'cart');
  const read = (path: string): string => readFileSync(join(workspace, 'apps/shop', path), 'utf8');
  match(read('src/app/app.config.ts'), /provideI18nStore\(/);
  match(read('project.json'), /"input": "apps\/shop\/src\/i18n"/);
  match(read('src/i18n/cart/en.json'), /"title": "Cart"/);
}
