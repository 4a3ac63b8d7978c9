import ts from 'typescript';
import { exportedName, importedNames } from '../moving/imports';
import { checkAbsentMembers } from '../moving/insides';
import type { Migration } from '../moving/migration';
import { OFFERED } from './offered';

/** The private and internal members of Transloco's service that ours lacks. */
const ABSENT = new Set([
  '_handleMissingKey',
  'availableLangs',
  'cache',
  'defaultLang',
  'events',
  'failedLangs',
  'fallbackStrategy',
  'firstFallbackLang',
  'getAvailableLangsIds',
  'getMappedScope',
  'getObjectByKey',
  'handleFailure',
  'handleSuccess',
  'interceptor',
  'isLoadedTranslation',
  'lang',
  'loader',
  'missingHandler',
  'parser',
  'resolveLangAndScope',
  'translations',
  'useFallbackTranslation',
]);

/** Notes what would not compile, or would behave otherwise. */
export function checkUsage(migration: Migration): void {
  for (const node of importedNames(migration)) {
    const name = exportedName(node);
    if (!OFFERED.has(name))
      migration.note(node, `There is no ${name}. Write it out in your own code.`);
  }
  checkAbsentMembers(migration, ABSENT);
  if (migration.major === 7) checkVersion7(migration);
}

/** The entry point behaves as version 8. */
function checkVersion7(migration: Migration): void {
  for (const node of importedNames(migration)) {
    if (exportedName(node) === 'FunctionalTranspiler')
      migration.note(
        node,
        'As in version 8, the placeholders in a call are filled before the function gets them.',
      );
  }

  const providesScope = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && migration.exportOf(node.expression) === 'provideTranslocoScope';
  const text =
    'Of several scopes, selectTranslate() and translateSignal() take the last, as in version 8, and not the first.';
  for (const call of migration.file.all(ts.isCallExpression)) {
    const [, second, third] = call.arguments;
    const isSelect = /(^|\.)(selectTranslate|translate(Object)?Signal)$/.test(
      call.expression.getText(),
    );
    const isFurther =
      second || call.parent.forEachChild((other) => other.end < call.end && providesScope(other));
    if (
      (providesScope(call) && isFurther) ||
      (isSelect && third && ts.isArrayLiteralExpression(third))
    )
      migration.note(call, text);
  }
}
