import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { usedVersion } from '../workspace/dependencies';
import { createJson, readJson } from '../workspace/json-file';
import type { Library } from './library';

interface Manifest {
  readonly version: string;
  readonly dependencies?: Record<string, string>;
}

/** The version that the workspace has, or had before an earlier run. It throws for one that cannot be moved. */
export function movedVersion(tree: Tree, { name, folder, oldest, newest }: Library): string {
  const version =
    readJson<Manifest>(tree, `${folder}/package.json`)?.version ?? usedVersion(tree, name);
  const major = parseInt(version ?? '');
  if (version && major >= oldest && major <= newest) return version;
  throw new SchematicsException(
    `This moves a workspace from ${name} ${oldest} to ${newest}, but this one has ${version ?? 'none'}. Install one of those versions first.`,
  );
}

/** The entry point that an earlier run led the library's imports to. */
export function aliasTarget(tree: Tree, { folder, standIns }: Library): string | undefined {
  const code = tree.read(`${folder}/index.mjs`)?.toString() ?? '';
  const target = /export \* from ['"](.*?)['"]/.exec(code)?.[1];
  return standIns.find((standIn) => standIn === target);
}

/**
 * Writes a package that is installed in place of the library and passes every import on. Unlike
 * a path mapping, it holds for every bundler and test runner, and for imports in `node_modules`.
 */
export function writeAliasPackage(
  tree: Tree,
  { name, folder }: Library,
  {
    version,
    target,
    renamed,
  }: { version: string; target: string; renamed?: ReadonlyMap<string, string> },
): void {
  // Its plug-ins and tools import some of these without asking for them.
  const brought = Object.entries(
    readJson<Manifest>(tree, `node_modules/${name}/package.json`)?.dependencies ?? {},
  ).filter(([dependency]) => dependency.startsWith(name.replace(/\/.*/, '/')));
  createJson(tree, `${folder}/package.json`, {
    name,
    // The same version, so that each peer range that held before still holds.
    version,
    description: `Leads the code that imports ${name} to ${target}.`,
    private: true,
    sideEffects: false,
    main: './index.mjs',
    types: './index.d.ts',
    dependencies: brought.length ? Object.fromEntries(brought) : undefined,
    peerDependencies: { 'ngx-i18n-store': '*' },
  });
  const oldNames = [...(renamed ?? [])].map(([old, now]) => `  ${now} as ${old},\n`).join('');
  const code = `export * from '${target}';\n${oldNames && `export {\n${oldNames}} from '${target}';\n`}`;
  for (const file of ['index.mjs', 'index.d.ts']) {
    if (!tree.exists(`${folder}/${file}`)) tree.create(`${folder}/${file}`, code);
  }
}
