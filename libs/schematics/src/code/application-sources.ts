import type { Tree } from '@angular-devkit/schematics';
import type { Application } from '../workspace/find-application';
import { listFiles } from '../workspace/list-files';
import { SourceFile } from './source-file';

/** The application's TypeScript files, tests aside, that mention a word. */
export function applicationSources(tree: Tree, app: Application, word: string): SourceFile[] {
  return listFiles(tree, app.sourceRoot, /(?<!\.(spec|test|stories|d))\.ts$/)
    .filter((path) => tree.read(path)?.includes(word))
    .map((path) => new SourceFile(tree, path));
}
