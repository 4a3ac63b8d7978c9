import { readdirSync } from 'node:fs';
import {
  cli,
  read,
  readJson,
  report,
  snapshot,
  workspace,
  write,
} from '../../test-support/workspace';

const component = (name: string, template: string, imports = '') =>
  `import { Component } from '@angular/core'; ${imports}
  @Component({ template: \`${template}\` }) export class ${name} {}`;
const shows = (key: string) => `{{ '${key}' | translate }}`;

const files = {
  'tsconfig.json': { compilerOptions: { paths: { '@shared': ['./src/shared/index.ts'] } } },
  'public/i18n/en.json': {
    title: 'Shop',
    menu: { a: 'A', b: 'B' },
    basket: 'Cart of {{brand}}',
    brand: 'Acme',
    badge: 'New',
    banner: 'Sale',
    area: 'Admin',
    users: 'Users',
    status: { on: 'On', off: 'Off' },
    steps: ['One', 'Two'],
    dialog: 'Sure?',
    unused: 'Unused',
  },
  'public/i18n/de.json': { title: 'Laden' },
  'src/main.ts': `import { provideRouter } from '@angular/router'; import { App } from './app'; import { routes } from './routes';
    import type { Cart } from './cart';
    bootstrapApplication(App, { providers: [provideRouter(routes)] });`,
  'src/app.ts': component('App', shows('title')),
  'src/routes.ts': `import { provideWithTranslations } from 'ngx-i18n-store';
    const CART = 'cart';
    const more = [{ path: 'admin', loadChildren: () => import('./admin').then((m) => m.AdminModule) }];
    export const routes = [
      { path: '', pathMatch: 'full', redirectTo: 'cart' },
      provideWithTranslations({ path: CART, loadComponent: async () => (await import('./cart')).Cart }),
      ...more,
      { path: 'help', loadChildren: () => import('./help') },
      { path: 'remote', loadChildren: () => loadRemoteModule('x') },
    ] satisfies Routes;`,
  'src/cart.ts': component(
    'Cart',
    shows('basket') + shows('typo'),
    "import { Badge } from '@shared'; const open = () => import('./dialog');",
  ),
  'src/dialog.ts': component('Dialog', shows('dialog')),
  'src/shared/index.ts': "export * from './badge'; export * from './banner';",
  'src/shared/badge.ts': component('Badge', shows('badge')),
  'src/shared/banner.ts': component('Banner', shows('banner')),
  'src/admin.ts': `import { Layout } from './layout';
    @NgModule({ imports: [RouterModule.forChild([{ path: '', component: Layout, children: [
      { path: 'users/:id', loadComponent: () => import('./users').then(({ Users }) => Users) }] }])] })
    export class AdminModule {}`,
  'src/layout.ts': component('Layout', shows('area')),
  'src/users.ts': component(
    'Users',
    `${shows('users')}${shows('area')} {{ 'status.' + state | translate }}`,
  ),
  'src/help.ts': `import { translateTree } from 'ngx-i18n-store';
    class Help { steps = translateTree('steps'); } export default [{ path: '', component: Help }];`,
};

const layout = () => readJson('dist/i18n/manifest.json').split;
function part(language: string, name: number | string): Record<string, string | null> {
  const runs = readJson(`dist/i18n/${language}.${name}.${layout().hashes[language]}.json`);
  return Object.assign({}, ...runs.map(([, messages]: [unknown, object]) => messages));
}
const keysOf = (route: string) =>
  layout()
    .routes[route]?.flatMap((name: number) => Object.keys(part('en', name)))
    .sort();

describe('build --split', () => {
  it('gives each lazy route the keys that its code reads, and the shell its own', async () => {
    workspace(files);
    const { warnings } = await report('build --split');
    expect(part('en', 0)).toEqual({ title: 'Shop' });
    expect(keysOf('cart')).toEqual(['badge', 'basket', 'brand', 'dialog', 'typo']);
    expect(keysOf('')).toEqual(keysOf('cart'));
    expect(keysOf('admin/users/:id')).toEqual(['area', 'status.off', 'status.on', 'users']);
    expect(keysOf('help')).toEqual(['steps', 'steps.0', 'steps.1']);
    expect([keysOf('remote'), warnings]).toEqual([undefined, [expect.stringContaining('/remote')]]);
  });

  it('marks what a language lacks, or fills it, and keeps all text in the rest', async () => {
    workspace(files);
    await cli('build --split');
    expect(part('de', layout().routes.cart[0]).basket).toBeNull();
    await cli('build --split --fill');
    expect(part('de', 'rest')).toMatchObject({
      title: 'Laden',
      basket: 'Cart of {{brand}}',
      unused: 'Unused',
    });
  });

  it("names a scope's prefix once, in place of each of its keys", async () => {
    workspace({
      ...files,
      'public/i18n/shop/en.json': { a: 'A' },
      'src/dialog.ts': component('Dialog', shows('shop.a')),
    });
    await cli('build --split');
    expect(part('en', 0)).toEqual({ title: 'Shop', 'shop.': null });
    expect(keysOf('cart')).not.toContain('shop.a');
  });

  it('pins keys to the shell, and warns of a pin that matches none', async () => {
    workspace({
      ...files,
      'i18n-store.config.json': { shellKeys: ['menu.*', 'nemu.*', 'English'] },
    });
    const { warnings } = await report('build --split');
    expect(part('en', 0)).toEqual({
      title: 'Shop',
      'menu.a': 'A',
      'menu.b': 'B',
      'menu.': null,
      'nemu.': null,
      English: null,
    });
    expect(warnings[0]).toContain('"nemu.*"');
  });

  it('keeps the whole files for a loader that knows no parts, and prints the bytes of each route', async () => {
    workspace(files);
    await cli('build');
    const plain = readJson('dist/i18n/manifest.json');
    const { out } = await cli('build --split');
    expect(readJson('dist/i18n/manifest.json')).toEqual({ ...plain, split: expect.anything() });
    expect(out).toContain('No code names 4 keys: menu.a, menu.b, banner, unused.');
    expect(out).toMatch(/^ +\d+ +\d+ {2}\/admin\/users\/:id$/m);
  });

  it('removes the parts of an earlier build', async () => {
    workspace(files);
    await cli('build --split');
    await cli('build');
    expect(readdirSync('dist/i18n')).toHaveLength(3);
  });

  it('says so if it finds no application', async () => {
    workspace({ ...files, 'src/main.ts': '' });
    expect((await cli('build --split')).err).toContain('no call of bootstrapApplication');
  });
});

describe('build --preload', () => {
  const page =
    '<!doctype html>\r\n<html><head>\r\n  <meta charset="utf-8">\r\n  <base href="/">\r\n  <link rel="stylesheet" href="a.css">\r\n</head><body><app-root ngCspNonce="N"></app-root></body></html>';

  it('puts the manifest and the script before the style sheets, once', async () => {
    workspace({ ...files, 'src/index.html': page });
    await cli('build --split --preload src/index.html');
    const first = snapshot();
    expect(read('src/index.html')).toMatch(
      /<base href="\/">\r\n {2}<script id="i18n-manifest".*\r\n {2}<script id="i18n-preload" nonce="N">.*\r\n {2}<link/,
    );
    await cli('build --split --preload src/index.html');
    expect(snapshot()).toEqual(first);

    write({ 'public/i18n/de.json': { title: 'Geschäft' } });
    await cli('build --split --preload src/index.html');
    const [, json = ''] =
      /application\/json"[^>]*>(.*?)<\/script>/.exec(read('src/index.html')) ?? [];
    expect(JSON.parse(json)).toEqual(readJson('dist/i18n/manifest.json'));
  });

  it('keeps a path from ending the element', async () => {
    workspace({
      ...files,
      'src/routes.ts': "export const routes = [{ path: '<!--<script>ü', children: [] }];",
      'index.html': page,
    });
    await cli('build --split --preload index.html');
    expect(read('index.html')).toContain('\\u003c!--\\u003cscript\\u003e\\u00fc');
  });

  it("adds its hash to a policy in the page, and warns of the service worker's list", async () => {
    const meta = `<meta http-equiv="Content-Security-Policy" content="script-src 'sha256-x='">`;
    workspace({ ...files, 'site/index.html': `<head>${meta}</head>`, 'site/ngsw.json': {} });
    const { out, err } = await cli('build --preload site/index.html');
    expect(read('site/index.html')).toContain(
      `script-src ${/'sha256-.*'/.exec(out)?.[0]} 'sha256-x='`,
    );
    expect(out + err).toContain('ngsw-config');
  });

  it('refuses a file that is no page, and writes nothing', async () => {
    workspace({ ...files, 'notes.txt': 'Hello' });
    const before = snapshot();
    expect((await cli('build --preload notes.txt')).err).toContain('has no <head>');
    expect(snapshot()).toEqual(before);
  });
});
