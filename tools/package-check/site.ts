import { cp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { CHECKOUT, run, runBin } from './run.ts';

/** What the scenarios share. Each part is made once, when the first of them asks for it. */
export interface Site {
  readonly folder: string;
  readonly corpus: string;
  tarball(): Promise<string>;
  /** A copy of what `ng new` makes with Angular 22, installed. */
  newApplication(name: string): Promise<string>;
  /** Such an application after `ng add` of the tarball. */
  addedApplication(): Promise<string>;
}

export const NG_NEW = ['new', '--defaults', '--minimal', '--skip-git', '--skip-install'];

export function createSite(folder: string, corpus: string): Site {
  const tarball = once(async () => {
    const output = await run(CHECKOUT, 'npm', 'pack', '--silent', '--pack-destination', folder);
    return join(folder, output.trim().split('\n').at(-1) as string);
  });

  const original = once(async () => {
    await run(folder, join(CHECKOUT, 'node_modules/.bin/ng'), ...NG_NEW, 'shop');
    await run(join(folder, 'shop'), 'npm', 'install');
    return join(folder, 'shop');
  });

  async function newApplication(name: string): Promise<string> {
    const [from, to] = [await original(), join(folder, name)];
    const packages = join(from, 'node_modules');
    await cp(from, to, { recursive: true, filter: (path) => path !== packages });
    // Hard links, since npm replaces a package's files. Only its own list is written in place.
    await run(folder, 'cp', '-al', packages, join(to, 'node_modules'));
    await rm(join(to, 'node_modules/.package-lock.json'));
    return to;
  }

  const addedApplication = once(async () => {
    const [app, file] = await Promise.all([newApplication('angular-22'), tarball()]);
    await ngAdd(app, file);
    return app;
  });

  return { folder, corpus, tarball, newApplication, addedApplication };
}

export function ngAdd(app: string, tarball: string, languages = ['en', 'de']): Promise<string> {
  return runBin(
    app,
    'ng',
    'add',
    tarball,
    '--skip-confirmation',
    `--languages=${languages.join()}`,
  );
}

function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}
