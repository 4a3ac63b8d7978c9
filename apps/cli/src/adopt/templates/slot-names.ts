import * as ng from '@angular/compiler';
import { isRead } from '../../code/template-values';
import { isIcon } from '../../text/element-kinds';
import type { Chain, Element } from '../../text/nodes';
import { camelCase, capitalized } from '../messages/names';

/** Names that say nothing without the one before them. */
const VAGUE = /^(value|get|toString|toFixed|trim|join|to\w*(Case|String)|getRawValue)$/;

/** The names to try for a param, such as `name` and then `authorName` for `post.author.name`. */
export function valueNames(ast: ng.AST | undefined, signature = ''): string[] {
  const given = /i18n\s*\(\s*ph\s*=\s*["']([^"']+)/.exec(signature)?.[1];
  return namesOfPath(given ? [given] : pathOf(ast));
}

/** The same from the names that lead to a value. */
export function namesOfPath(names: readonly string[]): string[] {
  const path = names
    .filter((name) => !VAGUE.test(name))
    .map((name) => camelCase(name.replace(/^get(?=[A-Z])/, '')))
    .filter((name) => /^[a-z]\w*$/.test(name));
  const [last = 'value', owner] = path.toReversed();
  const name = last === 'length' || (last === 'size' && names.length === 1) ? 'count' : last;
  return owner ? [name, owner + capitalized(name)] : [name];
}

export function conditionNames(ast: ng.AST | undefined): string[] {
  const isOne =
    ast instanceof ng.Binary && ast.right instanceof ng.LiteralPrimitive && ast.right.value === 1;
  if (isOne && /^(===?|!==?|>)$/.test(ast.operation))
    return [ast.operation.startsWith('=') ? 'isOne' : 'isMany'];
  const [name = 'value'] = valueNames(ast);
  if (ast instanceof ng.PrefixNot) return [`not${capitalized(name)}`];
  if (!(ast instanceof ng.Binary))
    return [/^(is|has|can)[A-Z]/.test(name) ? name : `if${capitalized(name)}`];
  const compared =
    ast.right instanceof ng.LiteralPrimitive && /^===?$/.test(ast.operation) ? ast.right.value : '';
  const word = camelCase(`${compared}`);
  return [/^\w+$/.test(word) ? `${name}Is${capitalized(word)}` : `if${capitalized(name)}`];
}

export function tagName(node: Element | Chain): string {
  if (node.kind === 'chain') return node.blocks[0]?.name === 'for' ? 'list' : 'block';
  if (isIcon(node)) return 'icon';
  if (node.name === 'a') return 'link';
  return node.name === 'ng-container'
    ? 'part'
    : camelCase(node.name.replace(/^(app|ng)-/, '')) || 'tag';
}

function pathOf(node: ng.AST | undefined): string[] {
  if (!node) return [];
  if (isRead(node)) return [...pathOf(node.receiver), node.name];
  if (node instanceof ng.Call || node instanceof ng.SafeCall) {
    const isCast = isRead(node.receiver) && node.receiver.name === '$any';
    return pathOf(isCast ? node.args[0] : node.receiver);
  }
  if (node instanceof ng.KeyedRead || node instanceof ng.SafeKeyedRead) {
    const key = node.key instanceof ng.LiteralPrimitive ? [`${node.key.value}`] : [];
    return [...pathOf(node.receiver), ...key];
  }
  if (node instanceof ng.BindingPipe) return pathOf(node.exp);
  const operands =
    node instanceof ng.Binary
      ? [node.left, node.right]
      : node instanceof ng.Conditional
        ? [node.trueExp, node.falseExp, node.condition]
        : [];
  if ('expression' in node && node.expression instanceof ng.AST) operands.push(node.expression);
  return operands.map(pathOf).find(({ length }) => length) ?? [];
}
