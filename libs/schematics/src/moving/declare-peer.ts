import type { Tree } from '@angular-devkit/schematics';
import { readJson, setJson } from '../workspace/json-file';
import { listFiles } from '../workspace/list-files';
import type { Library } from './library';
import { noteLines } from './note-lines';

const OURS = 'ngx-i18n-store';

/**
 * Has each package of the workspace that is built on the library declare us too, and gives a note for
 * each. TypeScript writes the true home of an inferred type into the package's declarations.
 */
export function declarePeer(tree: Tree, { name }: Library): string[] {
  const text = `A type that this package infers from ${name} is now published as an import of ${OURS}. Write it out if some users stay behind.`;
  return listFiles(tree, '', /^package\.json$/)
    .filter((path) => !path.startsWith('vendor/') && tree.read(path)?.includes(name))
    .flatMap((path) => {
      const peers = readJson<{ peerDependencies?: Record<string, string> }>(
        tree,
        path,
      )?.peerDependencies;
      if (!peers?.[name]) return [];
      if (!peers[OURS]) {
        setJson(tree, path, ['peerDependencies', OURS], '*');
        setJson(tree, path, ['peerDependenciesMeta', OURS, 'optional'], true);
      }
      return noteLines(tree, path, new RegExp(`"${name}"`), text).slice(0, 1);
    });
}
