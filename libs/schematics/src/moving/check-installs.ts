import type { Tree } from '@angular-devkit/schematics';
import { listFiles } from '../workspace/list-files';
import type { Library } from './library';
import { noteLines } from './note-lines';

/** Notes the places that would install the real library, or would install without the alias. */
export function checkInstalls(tree: Tree, { name, folder }: Library): string[] {
  const images = listFiles(tree, '', /^(Dockerfile|Containerfile)|\.[Dd]ockerfile$/)
    .filter((path) => !/^\s*(COPY|ADD)\b.*\bvendor\b/im.test(`${tree.read(path)}`))
    .flatMap((path) =>
      noteLines(
        tree,
        path,
        /^\s*(COPY|ADD)\b.*\bpackage(\*|\.json)/i,
        `Copy ${folder} too, before the install.`,
      ),
    );

  const packages = listFiles(tree, '', /^package\.json$/)
    .filter((path) => path !== 'package.json' && !path.startsWith('vendor/'))
    .filter((path) =>
      new RegExp(`"(devD|d)ependencies"\\s*:\\s*\\{[^}]*"${name}"`).test(`${tree.read(path)}`),
    )
    .flatMap((path) =>
      noteLines(
        tree,
        path,
        new RegExp(`"${name}"`),
        `This may install the real one beside ${folder}. Make it a peer dependency.`,
      ),
    );

  const ignored = ['.gitignore', '.dockerignore'].flatMap((path) =>
    noteLines(
      tree,
      path,
      /^\uFEFF?(\*\*\/|\/)?vendor(\/\**)?\s*$/,
      `This leaves out ${folder}, which an install needs. Exempt it.`,
    ),
  );
  return [...images, ...packages, ...ignored];
}
