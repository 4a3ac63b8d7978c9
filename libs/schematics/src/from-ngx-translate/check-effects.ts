import ts from 'typescript';
import type { Migration } from '../moving/migration';

/** What runs again when a signal that it read changes, and may do more than give a value. */
const REACTIONS = [
  'effect',
  'afterRenderEffect',
  'linkedSignal',
  'resource',
  'rxResource',
  'httpResource',
];

/** The members that read no signal before version 18. */
const TRACKED =
  /^(instant|getParsedResult|currentLang|getCurrentLang|defaultLang|getDefaultLang|getFallbackLang|langs|getLangs)$/;

/** Callbacks that run later, or without tracking. */
const UNTRACKED = /(^|\.)(untracked|subscribe|then|catch|setTimeout|queueMicrotask|onCleanup)$/;

/** Notes each read of the service that now makes an effect run again. */
export function checkEffects(migration: Migration): void {
  const { file } = migration;
  const functions = [
    ...file.all(ts.isMethodDeclaration),
    ...file.all(ts.isGetAccessorDeclaration),
    ...file.all(ts.isFunctionDeclaration),
    ...[...file.all(ts.isPropertyDeclaration), ...file.all(ts.isVariableDeclaration)].filter(
      ({ initializer }) => initializer && isFunctionOrComputed(initializer),
    ),
  ];
  const reads = new Set<ts.Node>(migration.members().filter(({ name }) => TRACKED.test(name.text)));
  const seen = new Set<ts.Node>();

  function visit(node: ts.Node): void {
    if (seen.has(node)) return;
    seen.add(node);
    if (reads.has(node))
      migration.note(
        node,
        'An effect reads this, and now runs again when the language or the text changes. If it must not, read it in untracked().',
      );
    if (ts.isCallExpression(node) && UNTRACKED.test(node.expression.getText()))
      return visit(node.expression);
    const name = nameInFile(node);
    functions.filter((declaration) => name && declaration.name?.getText() === name).forEach(visit);
    node.forEachChild(visit);
  }

  for (const name of REACTIONS) file.calls(name).forEach(visit);
}

/** The name of the file's own function or member that an expression uses. */
function nameInFile(node: ts.Node): string | undefined {
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) return node.expression.text;
  const isOwn =
    ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
  return isOwn ? node.name.text : undefined;
}

function isFunctionOrComputed(node: ts.Node): boolean {
  return (
    ts.isFunctionLike(node) ||
    (ts.isCallExpression(node) && node.expression.getText() === 'computed')
  );
}
