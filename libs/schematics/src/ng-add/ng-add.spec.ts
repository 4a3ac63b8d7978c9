import { type Files, newWorkspace, run } from '../test-support/run-schematic';

const PROVIDER = "provideI18nStore({ defaultLanguage: 'en', languages: ['en'] })";

function nxWorkspace(main: string, more: Files = {}): Files {
  const options = { browser: '{projectRoot}/src/main.ts', assets: ['apps/shop/src/assets'] };
  const build = { executor: '@nx/angular:application', options };
  return {
    'nx.json': '{}',
    'package.json': '{ "dependencies": { "@angular/core": "~21.2.0" } }',
    'apps/shop/project.json': JSON.stringify({ projectType: 'application', targets: { build } }),
    'libs/ui/project.json': '{ "projectType": "library" }',
    'apps/shop/src/main.ts': main,
    ...more,
  };
}

it('sets up a standalone application, once', async () => {
  const { files, installs } = await run('ng-add', await newWorkspace(), { languages: 'de, pt_BR' });
  expect(files['src/app/app.config.ts']).toContain(
    "provideRouter(routes),\n    provideI18nStore({ defaultLanguage: 'de', languages: ['de', 'pt_BR'] }),\n    provideEarlyRouteCode()",
  );
  expect(JSON.parse(files['public/i18n/de.json']!).app.greeting).toBe('Hello, {{name}}');
  expect(files['public/i18n/pt_BR.json']).toBe('{}\n');
  expect(files['src/app/app.html']).toContain("'app.greeting' | translate");
  expect(files['src/app/app.ts']).toContain('imports: [RouterOutlet, TranslatePipe]');
  expect(files['src/app/app.spec.ts']).toContain('providers: [provideI18nTesting(');
  expect([JSON.parse(files['package.json']!).dependencies['@ngrx/signals'], installs]).toEqual([
    '^22.0.0',
    1,
  ]);
  expect(await run('ng-add', files)).toMatchObject({ files, installs: 0 });
});

it('sets up server rendering where there is a server, which answers 404 for an absent dictionary', async () => {
  const { files } = await run('ng-add', await newWorkspace({ ssr: true }));
  expect(files['src/app/app.config.ts']).toContain("languages: ['en'] }, withServerRendering())");
  expect(files['src/app/app.config.ts']).toContain(
    "import { provideEarlyRouteCode, provideI18nStore, withServerRendering } from 'ngx-i18n-store';",
  );
  expect(files['src/server.ts']).toMatch(
    /express\.static[^]*app\.use\('\/i18n'[^]*sendStatus\(404\)[^]*\.handle\(req\)/,
  );
});

it('sets up an application of NgModules', async () => {
  const { files } = await run('ng-add', await newWorkspace({ standalone: false }));
  expect(files['src/app/app-module.ts']).toContain(PROVIDER);
  expect(files['src/app/app-module.ts']).toMatch(/AppRoutingModule,\s+TranslatePipe/);
});

it('keeps a dictionary that is there, and then leaves the page alone', async () => {
  const before: Files = { ...(await newWorkspace()), 'public/i18n/en.json': '{"a":"A"}' };
  const { files } = await run('ng-add', before);
  for (const path of ['public/i18n/en.json', 'src/app/app.html'])
    expect(files[path]).toBe(before[path]);
});

it('adds the assets of an Nx application that serves no public folder', async () => {
  const { files } = await run('ng-add', nxWorkspace('bootstrapApplication(App);'));
  expect(JSON.parse(files['apps/shop/project.json']!).targets.build.options.assets).toEqual([
    'apps/shop/src/assets',
    { glob: '**/*', input: 'apps/shop/src/i18n', output: 'i18n' },
  ]);
  expect(files['apps/shop/src/i18n/en.json']).toBeDefined();
  expect(files['apps/shop/src/main.ts']).toContain(`(App, { providers: [${PROVIDER}] })`);
  expect(files['package.json']).toContain('"@ngrx/signals": "^21.0.0"');
});

it('follows a federated entry file, and keeps its byte-order mark and line ends', async () => {
  const code = "\uFEFFimport 'é';\r\nbootstrapApplication(App, { providers });\r\n";
  const more = { 'apps/shop/src/bootstrap.ts': code };
  const { files } = await run('ng-add', nxWorkspace("import('./bootstrap');", more));
  expect(files['apps/shop/src/bootstrap.ts']).toBe(
    "\uFEFFimport 'é';\r\nimport { provideI18nStore } from 'ngx-i18n-store';\r\n" +
      `bootstrapApplication(App, { providers: [...providers, ${PROVIDER}] });\r\n`,
  );
});

it.each([
  [nxWorkspace('start();'), {}, /from apps\/shop\/src\/main.ts. Add provideI18nStore/],
  [nxWorkspace(''), { project: 'ui' }, /no application "ui".*: shop/],
  [nxWorkspace(''), { languages: "en,../x'" }, /"..\/x'" is not a language tag/],
  [{ 'angular.json': '{\n"a" 1}' }, {}, /angular.json:2 is not JSON/],
  [{}, {}, /no application in angular.json/],
])('says what stops it (%#)', (files, options, message) =>
  expect(run('ng-add', files, options)).rejects.toThrow(message),
);

it('loads past an interceptor that sends every request to an API', async () => {
  const interceptor = (change: string) => ({
    'src/app/api.ts': `export const api: HttpInterceptorFn = (req, next) => next(req.clone({ ${change} }));`,
  });
  const configAfter = async (change: string) =>
    (await run('ng-add', { ...(await newWorkspace()), ...interceptor(change) })).files[
      'src/app/app.config.ts'
    ];
  expect(await configAfter('url: API + req.url')).toContain(
    "['en'], loader: httpLoader({ skipInterceptors: true }) })",
  );
  expect(await configAfter('setHeaders: {}')).toContain(PROVIDER);
});
