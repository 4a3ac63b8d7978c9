import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { NodePackageInstallTask } from '@angular-devkit/schematics/tasks';
import { readJson, setJson } from './json-file';

const SECTIONS = ['dependencies', 'devDependencies'] as const;

type Manifest = Partial<Record<string, Record<string, string>>>;

/** What the workspace's `package.json` asks for of a package. */
export function wantedVersion(tree: Tree, name: string): string | undefined {
  const manifest = readJson<Manifest>(tree, 'package.json');
  return SECTIONS.map((section) => manifest?.[section]?.[name]).find(Boolean);
}

/** The version that is installed, or else the lowest that is asked for. */
export function usedVersion(tree: Tree, name: string): string | undefined {
  const installed = readJson<{ version: string }>(tree, `node_modules/${name}/package.json`);
  const parts = /\d+(\.\d+){0,2}/.exec(wantedVersion(tree, name) ?? '')?.[0].split('.');
  return installed?.version ?? (parts && [...parts, 0, 0].slice(0, 3).join('.'));
}

/** Sets dependencies, adds the store's peer if it is missing, and installs if anything changed. */
export function setDependencies(
  tree: Tree,
  context: SchematicContext,
  versions: Record<string, string> = {},
): void {
  const angular = parseInt(usedVersion(tree, '@angular/core') ?? '22');
  const signals = wantedVersion(tree, '@ngrx/signals') ?? `^${angular}.0.0`;
  const changes = Object.entries({ '@ngrx/signals': signals, ...versions }).filter(
    ([name, version]) => wantedVersion(tree, name) !== version,
  );
  for (const [name, version] of changes) {
    const manifest = readJson<Manifest>(tree, 'package.json');
    const section = SECTIONS.find((key) => manifest?.[key]?.[name]) ?? 'dependencies';
    setJson(tree, 'package.json', [section, name], version);
  }
  if (changes.length) context.addTask(new NodePackageInstallTask());
}
