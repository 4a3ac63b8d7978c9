import { type Files, newWorkspace, run } from '../test-support/run-schematic';

const ROUTES = 'src/app/app.routes.ts';
let app: Files;

beforeAll(async () => {
  app = (await run('ng-add', await newWorkspace(), { languages: 'de,en' })).files;
  app[ROUTES] =
    "const routes = [{ path: 'shop', component: A }, { path: 'shop', redirectTo: '' }];";
});

it('wraps the route, and adds each further scope once', async () => {
  const first = await run('scope', app, { name: 'shop' });
  expect(JSON.parse(first.files['public/i18n/shop/de.json']!)).toEqual({ title: 'Shop' });
  expect(first.files['public/i18n/shop/en.json']).toBe('{}\n');

  const options = { name: 'cart', route: 'shop' };
  const { files } = await run('scope', first.files, options);
  expect(files[ROUTES]).toBe(
    "import { provideWithTranslations } from 'ngx-i18n-store';\n\n" +
      "const routes = [provideWithTranslations({ path: 'shop', component: A }, 'shop', 'cart'), { path: 'shop', redirectTo: '' }];",
  );
  expect((await run('scope', files, options)).files).toEqual(files);
});

it('asks which of two routes is meant', async () => {
  const files = { ...app, 'src/app/more.ts': "\nuse({ path: 'shop', children: [] });" };
  await expect(run('scope', files, { name: 'shop' })).rejects.toThrow(
    `${ROUTES}:1, src/app/more.ts:2. Pass --file`,
  );
  const after = await run('scope', files, { name: 'shop', file: './src/app/more.ts' });
  expect(after.files['src/app/more.ts']).toContain('use(provideWithTranslations(');
});

it.each([
  ['none', /No route in src has the path "none"/],
  ['../up', /cannot name a scope/],
])('refuses %s', (name, message) => expect(run('scope', app, { name })).rejects.toThrow(message));
