import type { Rule, Tree } from '@angular-devkit/schematics';
import { aliasTarget, movedVersion } from '../moving/alias-package';
import type { Library } from '../moving/library';
import { moveWorkspace } from '../moving/move-workspace';
import { noteLines } from '../moving/note-lines';
import { listFiles } from '../workspace/list-files';
import { checkEffects } from './check-effects';
import { checkTemplates } from './check-templates';
import { checkUsage } from './check-usage';
import { checkUsageOf18 } from './check-usage-of-18';
import { rewriteSetUp } from './rewrite-set-up';

const LIKE_17 = 'ngx-i18n-store/ngx-translate';
const LIKE_18 = 'ngx-i18n-store/ngx-translate-18';

export const NGX_TRANSLATE: Library = {
  name: '@ngx-translate/core',
  service: 'TranslateService',
  folder: 'vendor/ngx-translate-core',
  standIns: [LIKE_17, LIKE_18],
  oldest: 15,
  newest: 18,
};

/** The names of versions 15 and 16 that 17 changed. */
const RENAMED = new Map([
  ['TranslateFakeLoader', 'TranslateNoOpLoader'],
  ['TranslateFakeCompiler', 'TranslateNoOpCompiler'],
  ['FakeMissingTranslationHandler', 'DefaultMissingTranslationHandler'],
]);

/** Moves the workspace over from ngx-translate 15 to 18. */
export function fromNgxTranslate(): Rule {
  return (tree, context) => {
    const library = NGX_TRANSLATE;
    const version = movedVersion(tree, library);
    const is18 = parseInt(version) === 18;
    const target = aliasTarget(tree, library) ?? (is18 ? LIKE_18 : LIKE_17);
    const notes = checkTemplates(tree);
    if (target === LIKE_18) {
      const steps = [checkUsageOf18];
      return moveWorkspace(tree, context, { library, version, target, steps, notes });
    }

    const steps = [rewriteSetUp, checkUsage, ...(is18 ? [] : [checkEffects])];
    notes.push(...(is18 ? noteOtherVersion(tree) : noteNullMessages(tree)));
    return moveWorkspace(tree, context, {
      library,
      version,
      target,
      renamed: RENAMED,
      steps,
      notes,
    });
  };
}

/** Its code has been rewritten for version 17's API, so the alias cannot change by itself. */
function noteOtherVersion(tree: Tree): string[] {
  const text = `This behaves as version 17. For 18, see "From one entry point to the other" in docs/ngx-translate.md.`;
  return noteLines(tree, `${NGX_TRANSLATE.folder}/index.mjs`, /export \*/, text);
}

function noteNullMessages(tree: Tree): string[] {
  const text = 'A message that is null, here and further down, now falls back to another language.';
  return listFiles(tree, '', /\.json$/)
    .filter((path) => /(^|\/)(i18n|l10n|lang(uage)?s?|locales?|translations?)\//i.test(path))
    .flatMap((path) => noteLines(tree, path, /"\s*:\s*null\b/, text).slice(0, 1));
}
