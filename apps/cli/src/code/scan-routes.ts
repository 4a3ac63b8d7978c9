import { I18nError } from 'ngx-i18n-store/messages';
import type ts from 'typescript';
import type { Terminal } from '../program/terminal';
import type { Config } from '../project/config';
import { Findings } from './findings';
import { ImportGraph } from './import-graph';
import { type RouteNode, RouteReader } from './route-tree';
import { readCode } from './scan-files';

/** A route with what the code that it loads lazily says about translations. */
export interface ScannedRoute extends Pick<RouteNode, 'path' | 'redirectTo'> {
  /** `undefined` if its code cannot be found. */
  readonly findings: readonly Findings[] | undefined;
  readonly children: readonly ScannedRoute[];
}

/** An application as the browser loads it: the shell, and the routes below it. */
export interface ScannedApplication {
  readonly shell: readonly Findings[];
  readonly routes: readonly ScannedRoute[];
}

const STARTS_APPLICATION = /\bbootstrap(Application|Module)\s*\(|\bcreateApplication\s*\(/;
/** Such code runs as soon as a lazy file has loaded, before a navigation can wait for any text. */
const RUNS_ON_LOAD = /@NgModule\s*\(|\bcanMatch\s*:|CanMatchFn\b/;

export async function scanRoutes(
  paths: readonly string[],
  config: Config,
  terminal: Terminal,
): Promise<ScannedApplication> {
  const byFile = new Map<ts.SourceFile, Findings>();
  const { checker, model } = await readCode(paths, config, terminal, (source) => {
    const findings = new Findings();
    if (source) byFile.set(source, findings);
    return findings;
  });

  const sources = [...byFile.keys()];
  const entries = bootstrapFiles(sources);
  if (!entries.length) {
    const problem = `Found no call of bootstrapApplication or bootstrapModule in ${paths.length} files, so there is no telling what the shell is. Set "code" in the config to the application's sources.`;
    throw new I18nError('invalid-config', problem);
  }

  const graph = new ImportGraph(checker);
  const shell = graph.reach(entries);
  const findingsOf = (files: Iterable<ts.SourceFile>): Findings[] =>
    [...files].flatMap((file) => byFile.get(file) ?? []);
  const scanned = ({ path, redirectTo, files, children }: RouteNode): ScannedRoute => ({
    path,
    redirectTo,
    findings: files && findingsOf(files),
    children: children.map(scanned),
  });
  return {
    shell: findingsOf(sources.filter((file) => shell.has(file) || RUNS_ON_LOAD.test(file.text))),
    routes: new RouteReader(checker, model, graph).provided(shell, new Set()).map(scanned),
  };
}

/** The files that start the application in a browser. */
export function bootstrapFiles(sources: readonly ts.SourceFile[]): ts.SourceFile[] {
  return sources.filter(
    ({ text, fileName }) =>
      STARTS_APPLICATION.test(text) && !/\.(server|stories)\.ts$/.test(fileName),
  );
}
