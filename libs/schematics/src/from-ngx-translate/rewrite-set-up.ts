import ts from 'typescript';
import { propertyOf, type SourceFile, valueOf } from '../code/source-file';
import type { Migration } from '../moving/migration';

const ROOT_OR_MODULE = /^(TranslateModule\.for(Root|Child)|provideTranslateService)$/;

/** The calls that take a root's or a module's config. */
export function configCalls(migration: Migration): ts.CallExpression[] {
  return migration.file
    .all(ts.isCallExpression)
    .filter((call) => ROOT_OR_MODULE.test(migration.exportOf(call.expression) ?? ''));
}

/** Rewrites the options whose meaning is not that of version 17. */
export function rewriteSetUp(migration: Migration): void {
  for (const [config] of configCalls(migration).map((call) => call.arguments)) {
    if (config && ts.isObjectLiteralExpression(config))
      renameFallback(migration.file, config, migration.major);
  }
}

/** Before 17, `defaultLanguage` was the fallback unless turned off; in 17, only if turned on. */
function renameFallback(file: SourceFile, config: ts.ObjectLiteralExpression, major: number): void {
  const language = propertyOf(config, 'defaultLanguage');
  const flag = propertyOf(config, 'useDefaultLang');
  const isOn = flag ? valueOf(config, 'useDefaultLang')?.getText() === 'true' : major < 17;
  if (!isOn || propertyOf(config, 'fallbackLang')) return;

  if (language?.name) {
    const isShorthand = ts.isShorthandPropertyAssignment(language);
    file.replace(language.name, isShorthand ? 'fallbackLang: defaultLanguage' : 'fallbackLang');
  }
  if (flag && language) {
    const comma = /^\s*,/.exec(file.text.slice(flag.end))?.[0] ?? '';
    const space = /\s*$/.exec(file.text.slice(flag.pos, flag.getStart()))?.[0] ?? '';
    // A line comment before it needs its line end.
    const keepsSpace = file.text.slice(flag.pos, flag.getStart()).includes('//');
    file.splice(flag.getStart() - (keepsSpace ? 0 : space.length), flag.end + comma.length, '');
  }
}
