import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isObject, parseJson } from '../dictionaries/parse-json';
import { portablePath } from '../files/portable-path';

/** What `angular.json`, or Nx's `project.json`, says of an application that has an `i18n` section. */
export interface AngularApp {
  readonly root: string;
  readonly sourceLocale?: string;
  /** The translation files of each locale. */
  readonly locales: ReadonlyMap<string, readonly string[]>;
  /** Where `ng extract-i18n` is set to write. */
  readonly master?: string;
}

/** The applications in or around a folder. A workspace file that Angular could not read has none. */
export function readAngularApps(folder: string): AngularApp[] {
  const workspace = folderWith(['angular.json', 'nx.json'], resolve(folder));
  if (!workspace) return [];
  const listed = Object.values(at(readJson(join(workspace, 'angular.json')), 'projects'));
  const own = { root: resolve(folder), ...at(readJson(join(folder, 'project.json'))) };
  const here = portablePath(folder);
  return [...listed, own]
    .filter((project) => isObject(project) && isObject(project['i18n']))
    .map((project) => readApp(at(project), workspace))
    .filter(({ root }) => contains(root, here) || contains(here, root));
}

/** Where the `angular.json` of a folder says that its projects have their code. */
export function sourceRoots(folder: string): string[] {
  const projects = Object.values(at(readJson(join(folder, 'angular.json')), 'projects'));
  return projects.flatMap((project) => text(at(project)['sourceRoot']) || []);
}

/** Whether a path is a folder or lies below it. */
export function contains(folder: string, path: string): boolean {
  return join(resolve(path), '/').startsWith(join(resolve(folder), '/'));
}

function readApp(project: Record<string, unknown>, workspace: string): AngularApp {
  const { sourceLocale } = at(project, 'i18n');
  const locales = Object.entries(at(project, 'i18n', 'locales')).map(([tag, locale]) => {
    const files = [isObject(locale) ? locale['translation'] : locale].flat();
    const paths = files.flatMap((file) => text(file) ?? []);
    return [tag, paths.map((path) => portablePath(workspace, path))] as const;
  });
  const targets = project['architect'] ?? project['targets'];
  const { outputPath, outFile } = at(targets, 'extract-i18n', 'options');
  const master = [text(outputPath) ?? '.', text(outFile) ?? 'messages.xlf'];
  return {
    root: portablePath(workspace, text(project['root']) ?? '.'),
    sourceLocale: text(sourceLocale) ?? text(at(sourceLocale)['code']),
    locales: new Map(locales),
    master: outputPath || outFile ? portablePath(workspace, ...master) : undefined,
  };
}

function folderWith(names: string[], folder: string): string | undefined {
  if (names.some((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : folderWith(names, dirname(folder));
}

function readJson(path: string): unknown {
  try {
    return parseJson({ path, text: readFileSync(path, 'utf8') });
  } catch {
    return undefined;
  }
}

/** The object at a path of names, or an empty one. */
function at(value: unknown, ...names: string[]): Record<string, unknown> {
  const found = names.reduce((inner, name) => (isObject(inner) ? inner[name] : undefined), value);
  return isObject(found) ? found : {};
}

function text(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
