import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';

/** The files below a folder whose names match, leaving out what is installed, built or hidden. */
export function listFiles(tree: Tree, folder: string, names: RegExp): string[] {
  const { subfiles, subdirs } = tree.getDir(folder);
  const skipped = folder ? /^(\..*|node_modules|dist)$/ : /^(\..*|node_modules|dist|coverage|tmp)$/;
  return [
    ...subfiles.filter((name) => names.test(name)).map((name) => posix.join(folder, name)),
    ...subdirs
      .filter((name) => !skipped.test(name))
      .flatMap((name) => listFiles(tree, posix.join(folder, name), names)),
  ].sort();
}
