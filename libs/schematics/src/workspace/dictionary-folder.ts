import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import type { Application } from './find-application';
import { setJson } from './json-file';

/** The folder that the build serves as `i18n/`. If there is none, it adds one to the assets. */
export function dictionaryFolder(tree: Tree, application: Application): string {
  const own = posix.join(application.sourceRoot, 'i18n');
  const served = application.assets.flatMap((asset) => {
    if (typeof asset === 'string') return asset === own ? own : [];
    if (!/^\*\*\/\*(\.json)?$/.test(asset.glob) || asset.input.includes('node_modules')) return [];
    const output = posix.join('/', asset.output ?? '', '/');
    return { '/': posix.join(asset.input, 'i18n'), '/i18n/': asset.input }[output] ?? [];
  });
  const folder = served.find((path) => tree.getDir(path).subfiles.length) ?? served[0];
  if (folder) return folder;

  const asset = { glob: '**/*', input: own, output: 'i18n' };
  setJson(tree, application.file, [...application.assetsAt, -1], asset);
  return own;
}
