import type { Tree } from '@angular-devkit/schematics';
import { formatNote } from '../moving/note-lines';
import { listFiles } from '../workspace/list-files';

/** An element with the bare directive, whose content starts with a binding. */
const BOUND_CONTENT =
  /<[\w-]+(\s+[^\s=<>]+(="[^"]*")?)*?\s+(ngx-)?translate(\s+[^\s=<>]+(="[^"]*")?)*\s*>[^<{]*\{\{/g;

/** Notes each directive that will show another text. In an NgModule, its file need not import the library. */
export function checkTemplates(tree: Tree): string[] {
  const note = 'The directive now follows this binding, where it kept the first key.';
  return listFiles(tree, '', /\.(html|ts)$/).flatMap((path) => {
    const text = `${tree.read(path)}`;
    return [...text.matchAll(BOUND_CONTENT)].map(({ 0: code, index }) =>
      formatNote(`${path}:${text.slice(0, index).split('\n').length}`, code, note),
    );
  });
}
