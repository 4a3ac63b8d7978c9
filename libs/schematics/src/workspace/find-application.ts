import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { readJson } from './json-file';
import { listFiles } from './list-files';

export type Asset = string | { glob: string; input: string; output?: string };

interface BuildOptions {
  browser?: string;
  main?: string;
  assets?: Asset[];
  server?: string;
  ssr?: boolean | { entry?: string };
}

type Targets = Record<
  string,
  { options?: BuildOptions; configurations?: Record<string, BuildOptions> }
>;

interface ProjectJson {
  name?: string;
  root?: string;
  sourceRoot?: string;
  prefix?: string;
  projectType?: string;
  architect?: Targets;
  targets?: Targets;
}

/** An application of an Angular CLI or Nx workspace. Paths start at the workspace. */
export interface Application {
  readonly name: string;
  readonly root: string;
  readonly sourceRoot: string;
  readonly prefix: string;
  readonly main: string;
  readonly assets: readonly Asset[];
  /** Whether a server or the build renders it. */
  readonly isRendered: boolean;
  /** The file of its own server, if it has one. */
  readonly serverEntry: string | undefined;
  /** The file that configures it, and where its assets are listed there. */
  readonly file: string;
  readonly assetsAt: string[];
}

export function allApplications(tree: Tree): Application[] {
  // Nx shows schematics an `angular.json` that is not on disk, so its own files come first.
  const nx = tree.exists('nx.json') ? nxApplications(tree) : [];
  return nx.length ? nx : cliApplications(tree);
}

/** The application of that name, or the only one. */
export function findApplication(tree: Tree, name?: string): Application {
  const all = allApplications(tree);
  const [found, other] = name ? all.filter((application) => application.name === name) : all;
  if (found && !other) return found;
  const names = all.map((application) => application.name).join(', ');
  throw new SchematicsException(
    all.length
      ? `${name ? `There is no application "${name}"` : 'There are several applications'}. Pass --project with one of: ${names}.`
      : 'There is no application in angular.json or in a project.json. Run this in the root of an Angular workspace.',
  );
}

function cliApplications(tree: Tree): Application[] {
  const workspace = readJson<{ projects?: Record<string, ProjectJson> }>(tree, 'angular.json');
  return Object.entries(workspace?.projects ?? {}).flatMap(([name, project]) =>
    describe({ ...project, name }, 'angular.json', ['projects', name]),
  );
}

function nxApplications(tree: Tree): Application[] {
  return listFiles(tree, '', /^project\.json$/).flatMap((file) => {
    const root = posix.dirname(file);
    return describe(
      { name: posix.basename(root), ...readJson<object>(tree, file), root },
      file,
      [],
    );
  });
}

function describe(project: ProjectJson, file: string, at: string[]): Application[] {
  const section = project.architect ? 'architect' : 'targets';
  const build = project[section]?.['build'];
  if (project.projectType !== 'application' || !build) return [];
  const { name = '', root = '', prefix = 'app' } = project;
  const expand = (path: string): string =>
    posix.normalize(path.replace('{projectRoot}', root).replace('{workspaceRoot}', '.'));
  const sourceRoot = expand(project.sourceRoot ?? posix.join(root, 'src'));
  const { browser, main = `${sourceRoot}/main.ts`, assets = [] } = build.options ?? {};
  const variants = [build.options ?? {}, ...Object.values(build.configurations ?? {})];
  const serverEntry = variants.map(({ ssr }) => typeof ssr === 'object' && ssr.entry).find(Boolean);
  return [
    {
      name,
      root,
      sourceRoot,
      prefix,
      main: expand(browser ?? main),
      assets: assets.map((asset) =>
        typeof asset === 'string' ? expand(asset) : { ...asset, input: expand(asset.input) },
      ),
      // The builder for webpack has a target of its own for the server.
      isRendered: variants.some(({ server }) => server) || !!project[section]?.['server'],
      serverEntry: serverEntry ? expand(serverEntry) : undefined,
      file,
      assetsAt: [...at, section, 'build', 'options', 'assets'],
    },
  ];
}
