import { cartProject } from '../test-support/components';
import { cli, read, readJson, report, snapshot, workspace } from '../test-support/workspace';

const IMPORTS =
  "import { Component } from '@angular/core'; import { injectTranslate, keyTemplate, markKey, provideWithTranslations, translate } from 'ngx-i18n-store';\n";
const EN = { cart: { title: 'Cart', total: 'Total' }, home: 'Home' };

function project(template: string, code = '', more = {}) {
  workspace({
    ...cartProject(template),
    'src/code.ts': IMPORTS + code,
    'public/i18n/en.json': EN,
    ...more,
  });
}
const code = () => read('src/code.ts').slice(IMPORTS.length);

it('renames a key in every language, in its place and with its comments', async () => {
  project('', '', {
    'public/i18n/de.json':
      '{\r\n\t"cart": {\r\n\t\t// Short!\r\n\t\t"title": "Korb", "total": "Summe"\r\n\t}\r\n}',
    'public/i18n/fr.json': { 'cart.title': 'Panier', home: 'Accueil' },
    'public/i18n/it.json': { cart: { title: null } },
  });
  await report('rename cart.title cart.heading');
  expect(read('public/i18n/de.json')).toBe(
    '{\r\n\t"cart": {\r\n\t\t// Short!\r\n\t\t"heading": "Korb", "total": "Summe"\r\n\t}\r\n}',
  );
  expect(Object.entries(readJson('public/i18n/fr.json'))).toEqual([
    ['cart.heading', 'Panier'],
    ['home', 'Accueil'],
  ]);
  expect(readJson('public/i18n/it.json')).toEqual({ cart: { heading: null } });
});

it('renames a branch with the forms that only a translation has, and no key that merely starts alike', async () => {
  project('', '', { 'public/i18n/pl.json': { cart: { few: 'a', list: ['b', 'c'] }, carts: 'd' } });
  await report('rename cart order.basket');
  expect(readJson('public/i18n/en.json')).toEqual({ home: 'Home', order: { basket: EN.cart } });
  expect(readJson('public/i18n/pl.json')).toEqual({
    carts: 'd',
    order: { basket: { few: 'a', list: ['b', 'c'] } },
  });
});

it('follows the key through templates and code', async () => {
  const template = (key: string) =>
    `<p [title]="on ? '${key}' : 'home' | translate">{{ '${key}' | translate }} {{ "${key}" | translate }}</p><p translate="${key}"></p><p translateRich="${key}"></p><p translate> ${key} </p>`
      .replace("on ? '", "(on ? '")
      .replace("'home' |", "'home') |");
  const script = (key: string) => `const KEYS = { a: '${key}' }; enum K { A = '${key}' }
translate(KEYS.a); translate(K.A); markKey(\`${key}\`); const route = { path: '', component: Page, title: '${key}' };
@Component({ template: '<p>{{ \\'${key}\\' | translate }}</p>' }) class Page {}`;
  project(template('cart.title'), script('cart.title'));
  expect((await report('rename cart.title top')).unfollowed).toEqual([]);
  expect([read('src/cart.html'), code()]).toEqual([template('top'), script('top')]);
});

it.each([
  ['cart.title cart.heading', "injectTranslate('cart'); t('heading'); t('total');"],
  ['cart shop.cart', "injectTranslate('shop.cart'); t('title'); t('total');"],
  ['cart.title top', "injectTranslate(); t('top'); t('cart.total');"],
])('keeps a prefixed t right after rename %s', async (names, expected) => {
  project('', "const t = injectTranslate('cart'); t('title'); t('total');");
  await report(`rename ${names}`);
  expect(code()).toBe(`const t = ${expected}`);
});

it('changes the start of keys that the code builds, and lists those that it cannot follow', async () => {
  const built = (start: string) =>
    `translate('${start}.' + a); translate(\`${start}.\${a}\`); keyTemplate('${start}.%s', a);\n`;
  const rest = "translate(fromServer);\nconst menu = [{ label: 'cart.title' }];";
  project("{{ 'cart.' + a | translate }}", built('cart') + rest, {
    'src/cart.spec.ts': "expect(key).toBe('cart.total');",
  });
  const { unfollowed } = await report('rename cart basket');
  expect([read('src/cart.html'), code()]).toEqual([
    "{{ 'basket.' + a | translate }}",
    built('basket') + rest,
  ]);
  expect(unfollowed.map(({ file, line, expression }) => `${file}:${line} ${expression}`)).toEqual([
    'src/code.ts:3 fromServer',
    "src/code.ts:4 'cart.title'",
    "src/cart.spec.ts:1 'cart.total'",
  ]);
  expect((await cli('rename basket.title basket.heading')).out).toContain(
    "src/code.ts:2: could not follow 'basket.' + a",
  );
});

it('exits with 1 where it knows of a use that it cannot change', async () => {
  project('', "declare const name: 'title' | 'total';\ntranslate(`cart.${name}`);");
  expect(await cli('rename cart.title cart.heading')).toMatchObject({
    code: 1,
    out: expect.stringContaining('src/code.ts:3: could not follow'),
  });
  expect(code()).toContain('`cart.${name}`');
});

it('renames references between messages, and not a param of that name', async () => {
  project(
    "{{ 'a' | translate }} {{ 'b' | translate: { home: x } }} {{ 'c' | translate: user }}",
    '',
    {
      'public/i18n/en.json': {
        home: 'Home',
        a: 'To {{ home }}',
        b: 'At {{home}}',
        c: 'In {{home}}',
        d: '{n, plural, other {{home}}}',
      },
    },
  );
  const { unfollowed } = await report('rename home start');
  expect(readJson('public/i18n/en.json')).toEqual({
    start: 'Home',
    a: 'To {{ start }}',
    b: 'At {{home}}',
    c: 'In {{home}}',
    d: '{n, plural, other {{home}}}',
  });
  expect(unfollowed).toMatchObject([
    { file: 'public/i18n/en.json', line: 5, expression: '{{home}}' },
  ]);
});

it('moves a branch from the root into a scope and back, with its marks for review', async () => {
  const many = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`k${i}`, `Text ${i}`]));
  project("{{ 'cart.k1' | translate }}", "provideWithTranslations({ path: '' }, 'shop');", {
    'public/i18n/en.json': { cart: many, home: 'See {{cart.k2}}' },
    'public/i18n/de.json': { cart: { k1: 'Eins' } },
    'i18n-store.review.json': {
      version: 1,
      files: { 'public/i18n/de.json': { 'cart.k1': 'Eins' } },
    },
  });
  await report('rename cart shop.cart');
  expect(
    ['en', 'shop/en', 'de', 'shop/de'].map((name) => readJson(`public/i18n/${name}.json`)),
  ).toEqual([{ home: 'See {{shop.cart.k2}}' }, { cart: many }, {}, { cart: { k1: 'Eins' } }]);
  expect(readJson('i18n-store.review.json').files).toEqual({
    'public/i18n/shop/de.json': { 'cart.k1': 'Eins' },
  });
  expect(read('src/cart.html')).toBe("{{ 'shop.cart.k1' | translate }}");
  await report('rename shop.cart cart');
  expect(readJson('public/i18n/en.json')).toEqual({ cart: many, home: 'See {{cart.k2}}' });
});

it("moves a root's branch into a new scope of the same name", async () => {
  project('', "provideWithTranslations({ path: '' }, 'cart');");
  await report('rename cart cart');
  expect([readJson('public/i18n/en.json'), readJson('public/i18n/cart/en.json')]).toEqual([
    { home: 'Home' },
    EN.cart,
  ]);
});

it.each([
  ['cart.title cart.total', '"cart.total" exists already'],
  ['cart.title own', '"own" exists already'],
  ['home cart', '"cart" exists already'],
  ['cart.title home.title', '"home" exists already'],
  ['menu cart', '"cart" exists already'],
  ['cart.titel a', 'No dictionary in public/i18n has'],
  ["home it's", 'no good as a key'],
  ['home home', 'has that name already'],
])('refuses rename %s, and changes nothing', async (names, problem) => {
  project("{{ 'home' | translate }}", '', {
    'public/i18n/de.json': { own: 'Nur hier', menu: { a: 'A' } },
  });
  const before = snapshot();
  expect(await cli(`rename ${names}`)).toMatchObject({
    code: 2,
    err: expect.stringContaining(problem),
  });
  expect(snapshot()).toEqual(before);
});

it('shows the diff with --dry-run, and names the settings that it does not change', async () => {
  project("{{ 'home' | translate }}\n", '', { 'i18n-store.config.json': { shellKeys: ['ho*'] } });
  const before = snapshot();
  const { out, err } = await cli('rename home start --dry-run');
  expect(out).toContain("-{{ 'home' | translate }}\n+{{ 'start' | translate }}");
  expect(err).toContain('"ho*" under "shellKeys"');
  expect(snapshot()).toEqual(before);
});

it('follows a host binding, and keeps a prefix that another template may depend on', async () => {
  const host = (prefix: string, title: string, total: string) =>
    `@Component({ template: "{{ t('${title}') }}", host: { '[title]': "t('${total}')" } }) class A { t = injectTranslate(${prefix}); }`;
  project('', host("'cart'", 'title', 'total'));
  await report('rename cart.title top');
  expect(code()).toBe(host('', 'top', 'cart.total'));

  project("{{ a.t('total') }}", host("'cart'", 'title', 'total'));
  const { code: exit, out } = await cli('rename cart.title top');
  expect([exit, code()]).toEqual([1, host("'cart'", 'title', 'total')]);
  expect(out).toContain("src/cart.html:1: could not follow .t('total')");
});

it('takes no part out of a list that is joined into a key', async () => {
  project('', "translate(['cart', 'title'].join('.'));");
  expect([(await cli('rename cart.title top.line')).code, code()]).toEqual([
    1,
    "translate(['cart', 'title'].join('.'));",
  ]);
});

it('lists the other reads of a constant that it changes', async () => {
  project('', "const TAB = 'cart.title';\ntranslate(TAB);\nlocalStorage.getItem(TAB);");
  expect((await report('rename cart.title top')).unfollowed).toMatchObject([
    { line: 4, expression: 'TAB' },
  ]);
});

it('takes an item out of a list, and names the comments that cannot move', async () => {
  project('', '', {
    'public/i18n/en.json': '{ "steps": ["a", "b"], "cart": { /* Short! */ "title": "Cart" } }',
  });
  await report('rename steps.0 first');
  expect((await report('rename cart shop.cart')).warnings).toEqual([
    expect.stringContaining('/* Short! */'),
  ]);
  expect(readJson('public/i18n/en.json')).toEqual({
    steps: [null, 'b'],
    first: 'a',
    shop: { cart: { title: 'Cart' } },
  });
});

it('follows a function that the project exports under another name', async () => {
  const use = (key: string) =>
    `import { useT } from './keys';\nconst t = useT('cart'); t('${key}');`;
  project('', use('title'), {
    'src/keys.ts': "export { injectTranslate as useT } from 'ngx-i18n-store';",
  });
  await report('rename cart.title cart.head');
  expect(code()).toBe(use('head'));
});
