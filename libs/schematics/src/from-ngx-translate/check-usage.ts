import ts from 'typescript';
import { propertyOf, valueOf } from '../code/source-file';
import { exportedName, importedNames } from '../moving/imports';
import { subclasses } from '../moving/insides';
import { callOf, type Migration } from '../moving/migration';
import { configCalls } from './rewrite-set-up';

const TOKENS =
  /^(USE_STORE|USE_EXTEND|USE_DEFAULT_LANG|DEFAULT_LANGUAGE|ISOLATE_TRANSLATE_SERVICE)$/;
const CLASSES = /^Translate(Service|Pipe|Directive|Store)$/;

const GONE_MEMBERS = new Map([
  ['getTranslation', 'Call reloadLang(), or currentLoader.getTranslation().'],
  ['translations', 'Call getTranslations(lang).'],
  ['changeLang', 'Call use().'],
]);

const SETTERS = new Map([
  ['currentLang', 'use()'],
  ['defaultLang', 'setFallbackLang()'],
  ['langs', 'addLangs()'],
]);

/** Notes what would not compile, or would behave otherwise, and has no safe rewrite. */
export function checkUsage(migration: Migration): void {
  const { file } = migration;
  importedNames(migration).forEach((node) => checkImport(migration, node));
  for (const node of file.all(ts.isNewExpression)) {
    if (CLASSES.test(migration.exportOf(node.expression) ?? '') && node.arguments?.length)
      migration.note(node, `${node.expression.getText()} takes no arguments. Inject it.`);
  }
  for (const { base, name } of subclasses(migration)) {
    const text = `${name} has other insides. Call super() with no arguments, and use only its documented members.`;
    if (CLASSES.test(name)) migration.note(base, text);
  }
  configCalls(migration).forEach((call) => checkConfig(migration, call.arguments[0]));
  const members = migration.members();
  members.forEach((member) => checkMember(migration, member, members));
}

function checkImport(migration: Migration, node: ts.ImportOrExportSpecifier): void {
  const name = exportedName(node);
  const module = migration.moduleOf(ts.findAncestor(node, ts.isImportDeclaration));
  if (TOKENS.test(name))
    migration.note(node, `${name} is gone. Pass the option to provideTranslateService().`);
  else if (name === 'setValue')
    migration.note(node, 'setValue now makes a path that is not there.');
  else if (name === '_' && module && module !== migration.library.name)
    migration.note(
      node,
      `Import it from ${migration.library.name}, or ngx-translate-extract will not see its keys.`,
    );
}

function checkConfig(migration: Migration, config: ts.Expression | undefined): void {
  if (!config) return;
  const isLiteral = ts.isObjectLiteralExpression(config);
  if (migration.major < 17 && (!isLiteral || config.properties.some(ts.isSpreadAssignment)))
    migration.note(config, 'If this config sets defaultLanguage, rename that to fallbackLang.');
  if (!isLiteral) return;

  const extend = propertyOf(config, 'extend');
  if (
    migration.major === 17 &&
    extend &&
    (propertyOf(config, 'lang') ?? propertyOf(config, 'fallbackLang'))
  )
    migration.note(
      extend,
      'With extend, this language is now loaded and merged even if it has messages.',
    );

  const language = propertyOf(config, 'defaultLanguage');
  const flag = propertyOf(config, 'useDefaultLang');
  if (migration.major < 17 && flag && valueOf(config, 'useDefaultLang')?.getText() !== 'true') {
    const text = 'useDefaultLang cannot turn fallback off. Set lang, and no fallback language.';
    migration.note(flag, text);
  } else if (language && !flag) {
    migration.note(language, 'defaultLanguage alone has no effect. Rename it to fallbackLang.');
  }
}

function checkMember(
  migration: Migration,
  member: ts.PropertyAccessExpression,
  all: ts.PropertyAccessExpression[],
): void {
  const { parent } = member;
  const name = member.name.text;
  const next = ts.isPropertyAccessExpression(parent) ? parent.name.text : '';
  const isAssigned =
    ts.isBinaryExpression(parent) &&
    parent.left === member &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const note = (text: string): void => migration.note(member, text);

  if (GONE_MEMBERS.has(name)) note(`${name} is gone. ${GONE_MEMBERS.get(name)}`);
  else if (isAssigned && SETTERS.has(name))
    note(`${name} is read-only. Call ${SETTERS.get(name)}.`);
  else if (/^on\w+Change$/.test(name) && /^(emit|next)$/.test(next))
    note(`${name} is an Observable, and cannot emit. Call use() or setTranslation().`);
  else if (/^on\w+Change$/.test(name) && next === 'asObservable')
    note(`${name} is an Observable already. Drop asObservable().`);
  else if (name === 'parser' && next === 'getValue')
    note('The parser has no getValue. Import the function of that name.');
  else if (
    name === 'store' &&
    /^(translations|currentLang|defaultLang|langs|languages)$/.test(next)
  )
    note(`The store has no ${next}. Read it from the service.`);
  else if (name === 'currentLang' && migration.major === 18)
    note('currentLang is a string. For a signal, use inject(I18nStore).language.');
  else if (/^get(Async)?$/.test(name) && migration.major !== 17 && followsUse(member, all))
    note('Straight after use(), this may give the old language. Wait for use() first.');
}

/** Whether an earlier statement of the same function starts a switch and does not wait for it. */
function followsUse(member: ts.Node, all: ts.PropertyAccessExpression[]): boolean {
  const owner = (node: ts.Node): ts.Node | undefined => ts.findAncestor(node, ts.isFunctionLike);
  return all.some((other) => {
    const call = other.name.text === 'use' && other.end < member.pos && callOf(other);
    return call && ts.isExpressionStatement(call.parent) && owner(other) === owner(member);
  });
}
