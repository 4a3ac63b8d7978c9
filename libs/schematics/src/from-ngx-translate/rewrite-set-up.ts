import ts from 'typescript';
import { propertyOf, type SourceFile, valueOf } from '../code/source-file';
import { templatesOf } from '../code/templates-of';
import { callOf, type Migration } from './migration';

const ROOT_OR_MODULE = /^(TranslateModule\.for(Root|Child)|provideTranslateService)$/;

/** The calls that take a root's or a module's config. */
export function configCalls(migration: Migration): ts.CallExpression[] {
  return migration.file
    .all(ts.isCallExpression)
    .filter((call) => ROOT_OR_MODULE.test(migration.exportOf(call.expression) ?? ''));
}

/** The calls that make a child service. */
export function childCalls(migration: Migration): ts.CallExpression[] {
  return migration.file
    .all(ts.isCallExpression)
    .filter((call) => migration.exportOf(call.expression) === 'provideChildTranslateService');
}

/** Rewrites the options and members whose meaning is not that of version 17. */
export function rewriteSetUp(migration: Migration): void {
  const { file, major, isOld } = migration;
  if (!isOld) return;
  for (const [config] of configCalls(migration).map((call) => call.arguments)) {
    if (config && ts.isObjectLiteralExpression(config)) renameFallback(file, config, major);
  }
  if (major < 18) return;

  for (const [config] of childCalls(migration).map((call) => call.arguments)) {
    if (config && ts.isObjectLiteralExpression(config)) file.append(config, 'local: true');
    else if (config) file.replace(config, `{ ...${config.getText()}, local: true }`);
  }
  for (const call of childCalls(migration).filter((node) => !node.arguments.length))
    file.insert(call.end - 1, '{ local: true }');
  for (const member of migration.members()) {
    if (member.name.text === 'currentLang' && callOf(member))
      file.replace(member.name, 'getCurrentLang');
  }
  for (const template of templatesOf(file)) {
    for (const match of template.text.matchAll(/([\w$]+)([?!]?\.)currentLang\(\)/g)) {
      if (!migration.serviceNames.includes(match[1] as string)) continue;
      const start = template.start + match.index;
      const call = `${match[1]}${match[2]}getCurrentLang()`;
      template.file.splice(start, start + match[0].length, call);
    }
    if (template.file !== file) template.file.save();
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
