import ts from 'typescript';
import { descendants } from '../../code/descendants';

const STORES = /^this\..*\.(set|next|push|update)$/s;
const FOLLOWS_SIGNALS = /^(computed|effect|linkedSignal)$/;

/** Whether a text, or what a member makes of it, goes into the state of its class and so outlives a switch. */
export function isKept(node: ts.Node, seen = new Set<ts.Node>()): boolean {
  const member = ts.findAncestor(node, (each) => !!each.parent && ts.isClassLike(each.parent));
  if (!member) return false;
  let isResult = false;
  for (let each = node.parent; each !== member; each = each.parent) {
    if (ts.isCallExpression(each) && FOLLOWS_SIGNALS.test(each.expression.getText())) return false;
    if (ts.isCallExpression(each) && STORES.test(each.expression.getText())) return true;
    if (
      ts.isBinaryExpression(each) &&
      each.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      /^this\./.test(each.left.getText())
    )
      return true;
    if (ts.isExpressionStatement(each)) return false;
    isResult ||= ts.isReturnStatement(each);
  }
  if (!ts.isPropertyDeclaration(member)) return isResult && isKeptByCaller(member, seen);
  const isOwnValue = member.initializer === node && !seen.size;
  return isOwnValue
    ? isKeptByCaller(member, seen)
    : !(member.initializer && ts.isArrowFunction(member.initializer));
}

function isKeptByCaller(member: ts.Node, seen: Set<ts.Node>): boolean {
  if (seen.has(member) || !ts.isClassElement(member)) return false;
  seen.add(member);
  const read = `this.${member.name?.getText()}`;
  return descendants(member.parent).some(
    (each) => ts.isPropertyAccessExpression(each) && each.getText() === read && isKept(each, seen),
  );
}
