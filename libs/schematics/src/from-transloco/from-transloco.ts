import type { Rule, Tree } from '@angular-devkit/schematics';
import { movedVersion } from '../moving/alias-package';
import type { Library } from '../moving/library';
import { moveWorkspace } from '../moving/move-workspace';
import { noteLines } from '../moving/note-lines';
import { checkUsage } from './check-usage';

const STAND_IN = 'ngx-i18n-store/transloco';

export const TRANSLOCO: Library = {
  name: '@jsverse/transloco',
  service: 'TranslocoService',
  folder: 'vendor/transloco',
  standIns: [STAND_IN],
  oldest: 7,
  newest: 8,
};

/** The plug-ins that are tested on the alias, and the tools that never load the library. */
const KNOWN_PACKAGES =
  /"@jsverse\/transloco(-(messageformat|locale|persist-lang|persist-translations|preload-langs|keys-manager|optimize|schematics|scoped-libs|utils|validator))?"/;

/** Moves the workspace over from Transloco 7 or 8. */
export function fromTransloco(): Rule {
  return (tree, context) =>
    moveWorkspace(tree, context, {
      library: TRANSLOCO,
      version: movedVersion(tree, TRANSLOCO),
      target: STAND_IN,
      steps: [checkUsage],
      notes: checkPackages(tree),
    });
}

function checkPackages(tree: Tree): string[] {
  const others = noteLines(
    tree,
    'package.json',
    /^\s*"(?!name")[^"\s]*transloco[^"\s:]*"\s*:\s*"([\^~]?\d|npm:|latest|\*)/,
    'This package has not been tested on the alias. Check that it still works.',
  );
  const both = noteLines(
    tree,
    'package.json',
    /"@ngx-translate\/core"\s*:\s*"file:/,
    'One application cannot use both layers, since each provides the store. Keep them to different ones.',
  );
  const schematics = ['angular.json', 'nx.json', 'package.json'].flatMap((path) =>
    noteLines(
      tree,
      path,
      /@jsverse\/transloco(:\w|"(?!\s*:\s*"))/,
      'The alias has no schematics. Install @jsverse/transloco-schematics for those.',
    ),
  );
  return [...others.filter((note) => !KNOWN_PACKAGES.test(note)), ...both, ...schematics];
}
