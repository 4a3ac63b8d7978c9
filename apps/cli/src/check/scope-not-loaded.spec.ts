import { cli, workspace } from '../test-support/workspace';

const IMPORTS =
  "import { Component } from '@angular/core'; import { provideI18nStore, provideTranslations, provideWithTranslations } from 'ngx-i18n-store';";
const view = (name: string, template: string, metadata = '') =>
  `@Component({ selector: 'app-${name.toLowerCase()}', template: \`${template}\`, ${metadata} }) export class ${name} {}`;
const TITLE = "{{ 'shop.title' | translate }}";

async function warned(routes: string, { config = '', shell = '', views = '' } = {}) {
  workspace({
    'public/i18n/en.json': { see: 'See {{shop.title}}' },
    'public/i18n/shop/en.json': { title: 'Shop' },
    'src/main.ts': `${IMPORTS}
import { Page, Plain, Parent, Own } from './views';
${view('App', shell)}
const SHOP = { name: 'shop' };
bootstrapApplication(App, { providers: [provideI18nStore({${config}}), provideRouter([${routes}])] });`,
    'src/views.ts': [
      IMPORTS,
      view('Page', TITLE),
      view('Plain', ''),
      view('Parent', '<app-page />', 'imports: [Page]'),
      view('Own', '<app-page />', "providers: [provideTranslations('shop')]"),
      views,
    ].join('\n'),
    'src/lazy.ts':
      "import { Page } from './views';\nexport default [{ path: 'list', component: Page }];",
  });
  const { code, out } = await cli('check --strict --rule unused-key=off --json');
  expect(code).toBe(0);
  return JSON.parse(out).problems.map(
    ({ level, rule, file, line, message }) =>
      `${level} ${rule} ${file}:${line} ${message.split(' uses')[0]}`,
  );
}

it.each([
  ["{ path: 'a', component: Page }", '/a'],
  ["{ path: 'a', component: Parent }", '/a'],
  ["{ path: 'a', loadComponent: () => import('./views').then((m) => m.Page) }", '/a'],
  ["{ path: 'a', loadChildren: () => import('./lazy') }", '/a/list'],
  [
    "provideWithTranslations({ path: 'shop', component: Page }, 'shop'), { path: 'b', component: Page }",
    '/b',
  ],
  ["provideWithTranslations({ path: 'a', component: Page }, 'other')", '/a'],
  [
    "{ path: 'a', component: Page, children: [provideWithTranslations({ path: 'b', component: Plain }, 'shop')] }",
    '/a',
  ],
])('warns of %s', async (routes, path) => {
  expect(await warned(routes)).toEqual([
    `warning scope-not-loaded src/views.ts:2 The route ${path}`,
  ]);
});

it('warns of a title, and of the shell', async () => {
  expect(
    await warned("{ path: 'a', component: Plain, title: 'shop.title' }", { shell: TITLE }),
  ).toEqual([
    'warning scope-not-loaded src/main.ts:3 The shell',
    'warning scope-not-loaded src/main.ts:5 The route /a',
  ]);
});

it.each([
  "{ path: 'a', component: Plain }",
  "provideWithTranslations({ path: 'a', component: Parent }, 'shop')",
  "provideWithTranslations({ path: 'a', loadChildren: () => import('./lazy') }, SHOP)",
  "provideWithTranslations({ path: 'a', component: Page }, ...scopesFromElsewhere())",
  "{ path: 'a', component: Own, children: [{ path: 'b', component: Page }] }",
])('accepts %s', async (routes) => {
  expect(await warned(routes)).toEqual([]);
});

it('accepts a scope that the store loads at the start, or the code by itself', async () => {
  const route = "{ path: 'a', component: Page }";
  expect(await warned(route, { config: "scopes: ['shop']" })).toEqual([]);
  expect(
    await warned(route, {
      views:
        "import { inject } from '@angular/core'; import { I18nStore } from 'ngx-i18n-store';\nconst guard = () => inject(I18nStore).load('shop');",
    }),
  ).toEqual([]);
});

it('follows a reference between messages, and a dialog that is loaded on demand', async () => {
  expect(await warned('', { shell: "{{ 'see' | translate }}" })).toEqual([
    'warning scope-not-loaded src/main.ts:3 The shell',
  ]);
  const opener =
    "@Component({ template: '' }) export class Opener { open = () => import('./views'); }";
  const route = "{ path: 'a', loadComponent: () => import('./views').then((m) => m.Opener) }";
  expect(await warned(route, { views: opener })).toEqual([
    'warning scope-not-loaded src/views.ts:2 The route /a',
  ]);
});
