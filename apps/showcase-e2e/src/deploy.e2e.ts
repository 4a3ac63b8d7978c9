import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SHOWCASE } from './test-support/showcase-text';
import { expect, test as base } from './test-support/test';

type Files = Record<string, Record<string, string>>;

interface Site {
  readonly url: string;
  files(): Files;
  /** Builds the dictionaries over the served ones, with another German title for the products. */
  deploy(title: string): void;
}

const CLI = join(SHOWCASE, '../../dist/cli/i18n-store.js');

/** A copy of the build under a server of its own, so that no other test sees the deploy. */
const test = base.extend<{ site: Site }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  site: async ({}, use, info) => {
    const [site, sources] = [info.outputPath('site'), info.outputPath('i18n')];
    const out = join(site, 'browser/i18n');
    cpSync(join(SHOWCASE, 'dist/site'), site, { recursive: true });
    cpSync(join(SHOWCASE, 'i18n'), sources, { recursive: true });
    const server = spawn(process.execPath, [join(site, 'server/server.mjs')], {
      env: { ...process.env, PORT: '0' },
    });
    const [greeting] = await once(server.stdout, 'data');

    await use({
      url: /http\S+/.exec(String(greeting))![0],
      files: () => JSON.parse(readFileSync(join(out, 'manifest.json'), 'utf8')).files,
      deploy(title) {
        const file = join(sources, 'products/de.json');
        writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), title }));
        execFileSync(
          process.execPath,
          [CLI, 'build', '--split', '--dictionaries', sources, '--out', out],
          {
            cwd: SHOWCASE,
          },
        );
      },
    });
    server.kill();
  },
});

test('a deploy renames only the changed dictionary, and an open tab finds it', async ({
  site,
  visitor,
  frames,
  tolerate,
}) => {
  tolerate(/status of 404/);
  await visitor.open(`${site.url}/de/status`);
  const before = site.files();
  site.deploy('Frisch im Regal');

  const [old, current] = [before, site.files()].map((files) => files['products']!['de']);
  expect(current).not.toBe(old);
  expect(site.files()).toEqual({ ...before, products: { ...before['products'], de: current } });

  await visitor.enter('products');
  await visitor.seesHeading('Frisch im Regal');
  expect(visitor.requests.filter((path) => /products\/de|manifest/.test(path))).toEqual([
    `/i18n/${old}`,
    '/i18n/manifest.json',
    `/i18n/${current}`,
  ]);
  expect(frames.languages()).toEqual(['de']);
});
