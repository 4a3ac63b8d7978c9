import ts from 'typescript';
import type { Migration } from './migration';

/** A place that names a member of the service. */
interface MemberUse {
  readonly name: string;
  readonly node: ts.Node;
}

/** The `extends` of each class in a file that is built on one of the library's, with that one's name. */
export function subclasses(
  migration: Migration,
): { base: ts.Expression; name: string; node: ts.Node }[] {
  return migration.file.all(ts.isHeritageClause).flatMap(({ token, types, parent }) => {
    const base = token === ts.SyntaxKind.ExtendsKeyword && types[0]?.expression;
    const name = base && migration.exportOf(base);
    return base && name ? { base, name, node: parent } : [];
  });
}

/** Notes each use of a member that the library's service has and ours lacks. */
export function checkAbsentMembers(migration: Migration, absent: ReadonlySet<string>): void {
  for (const { name, node } of memberUses(migration)) {
    if (absent.has(name))
      migration.note(node, `The service has no ${name}. Use its public members.`);
  }
}

/** Each place that could reach the service's insides: through a cast, an index, a spy or a subclass. */
function memberUses(migration: Migration): MemberUse[] {
  const { file, library } = migration;
  const classes = subclasses(migration)
    .filter(({ name }) => name === library.service)
    .map(({ node }) => node as ts.ClassLikeDeclaration);
  const isSelf = (node: ts.Node): boolean =>
    /^(this|super)$/.test(unwrap(node).getText()) &&
    classes.some((owner) => owner === ts.findAncestor(node, ts.isClassLike));
  const isService = (node: ts.Node): boolean => migration.isService(unwrap(node)) || isSelf(node);
  const named = (name: ts.Node | undefined, node: ts.Node): MemberUse[] =>
    name &&
    (ts.isStringLiteralLike(name) ||
      (ts.isIdentifier(name) && !ts.isElementAccessExpression(node) && !ts.isCallExpression(node)))
      ? [{ name: name.text, node }]
      : [];

  return [
    ...file
      .all(ts.isPropertyAccessExpression)
      .filter(({ expression }) => isService(expression))
      .flatMap((node) => named(node.name, node)),
    ...file
      .all(ts.isElementAccessExpression)
      .filter(({ expression }) => isService(expression))
      .flatMap((node) => named(node.argumentExpression, node)),
    ...file
      .calls('spyOn')
      .filter(({ arguments: [target] }) => target && isService(target))
      .flatMap((call) => named(call.arguments[1], call)),
    ...classes.flatMap(({ members }) =>
      members.flatMap(({ name }) => (name ? named(name, name) : [])),
    ),
  ];
}

function unwrap(node: ts.Node): ts.Node {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}
