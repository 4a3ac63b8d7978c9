import { match } from 'node:assert/strict';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, run, runBin } from '../run.ts';
import { instrument, startServer } from '../server/start-server.ts';
import { dictionaryFiles, LANGUAGES } from '../server/texts.ts';
import { checkRedirectHeaders, walkPlainServer, walkServer } from '../server/walk-server.ts';
import { walkStaticSite } from '../server/walk-static-site.ts';
import { NG_NEW, ngAdd, type Site } from '../site.ts';
import { writeFiles } from '../write-files.ts';

const CONFIG = 'src/app/app.config.ts';

/** `ng new --ssr` with Angular 22: with no language in the URL, then with it, then as static files. */
export async function server22(site: Site): Promise<void> {
  const options = ['shop', '--ssr', '--directory=server-22'];
  await run(site.folder, join(CHECKOUT, 'node_modules/.bin/ng'), ...NG_NEW, ...options);
  const app = join(site.folder, 'server-22');
  // These three must be of one release, and are not published at one moment.
  writeFiles(app, {
    'package.json': (json) => json.replace(/(@angular\/(build|cli|ssr)": ")\^/g, '$1'),
  });
  await run(app, 'npm', 'install');
  await setUp(app, site);

  writeFiles(app, {
    [CONFIG]: (code) => code.replace("defaultLanguage: 'en'", "defaultLanguage: 'de-CH'"),
  });
  await build(app, walkPlainServer);
  writeFiles(app, {
    [CONFIG]: (code) =>
      addFeatures(code.replace("defaultLanguage: 'de-CH'", "defaultLanguage: 'en'")),
  });
  await build(app, checkRedirectHeaders, walkServer);

  writeFiles(app, {
    'src/app/app.routes.server.ts': (code) =>
      code
        .replace(
          /(path: '(orders\/:id|order\/:id|\*\*)', renderMode: RenderMode\.)Server/g,
          '$1Client',
        )
        .replaceAll('RenderMode.Server', 'RenderMode.Prerender'),
  });
  await runBin(app, 'ng', 'build', '--output-mode=static');
  await walkStaticSite(join(app, 'dist/shop/browser'));
}

/** Server routes reach each prefix by how `@angular/ssr` behaves, so the other major is tried too. */
export async function server21(site: Site): Promise<void> {
  const options = ['shop', '--ssr', '--directory=server-21', '--zoneless=false'];
  await run(site.folder, 'npx', '--yes', '@angular/cli@21', ...NG_NEW, ...options);
  const app = join(site.folder, 'server-21');
  writeFiles(app, { 'package.json': (json) => json.replace(/\^21\.\d+\.\d+/g, '^21.0.0') });
  await run(app, 'npm', 'install', '@ngrx/signals@21');
  await setUp(app, site);
  writeFiles(app, { [CONFIG]: addFeatures });
  await build(app, (server) => walkServer(server, 'ssr'));
}

async function setUp(app: string, site: Site): Promise<void> {
  const server = readFileSync(join(app, 'src/server.ts'), 'utf8');
  await ngAdd(app, await site.tarball(), LANGUAGES);
  match(readFileSync(join(app, CONFIG), 'utf8'), /withServerRendering\(\)/);
  cpSync(join(import.meta.dirname, '../fixtures/server-app'), app, { recursive: true });
  rmSync(join(app, 'public/i18n'), { recursive: true });
  // The server as `ng new` made it, which hands a request for an absent file to the application.
  writeFiles(app, { ...dictionaryFiles(), 'src/server.ts': instrument(server) });
}

function addFeatures(config: string): string {
  const code = config.replace('withServerRendering()', '$&, ...features');
  return `import { features } from './features';\n${code}`;
}

async function build(app: string, ...walks: (typeof walkServer)[]): Promise<void> {
  await runBin(app, 'ng', 'build');
  using server = await startServer(app);
  for (const walk of walks) await walk(server);
}
