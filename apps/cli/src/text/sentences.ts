import { BindingPipe } from '@angular/compiler';
import {
  isCode,
  isCustom,
  isEmbedded,
  isIcon,
  isPhrasing,
  isStructural,
  mayBeComponent,
} from './element-kinds';
import { hasWords } from './has-words';
import { eitherText } from './literal-texts';
import { attributeOf, childrenOf, descendants, type Chain, type Element, type Node } from './nodes';

const ENDS_SENTENCE = /[.!?:…。！？：]["'”’)]*$/;
/** Text that starts so goes on with what came before it. */
const GOES_ON = /^(\p{Ll}|\p{Lo}|[.,;!?。，、])/u;

/** Whether the content of an element is not for translators. */
export function isUntranslatable(element: Element): boolean {
  const classes = attributeOf(element, 'class')?.value.split(/\s+/) ?? [];
  const isRefused =
    attributeOf(element, 'translate')?.value === 'no' || classes.includes('notranslate');
  return isRefused || isCode(element) || isIcon(element);
}

/** The text of some nodes as one line, with a digit for each value. */
export function outline(nodes: readonly Node[], value = '0'): string {
  const textOf = (node: Node): string => {
    if (node.kind === 'text' || node.kind === 'space') return node.text;
    if (showsKey(node)) return value.toUpperCase();
    if (node.kind === 'interpolation') return value;
    if (node.kind === 'element' && isUntranslatable(node)) return isIcon(node) ? ' ' : value;
    if (node.kind === 'icu')
      return node.cases.map(([, inner]) => outline(inner, value)).join(' / ');
    return outline(childrenOf(node), value) || ' ';
  };
  return nodes.map(textOf).join('');
}

/** A message starts a sentence of its own, as the text did that it has replaced. */
function showsKey(node: Node): boolean {
  if (node.kind === 'element') return !!attributeOf(node, 'translateRich');
  const ast = node.kind === 'interpolation' ? node.code.ast : undefined;
  return ast instanceof BindingPipe && ast.name === 'translate';
}

/** Whether nodes have words of their own, and not only in elements. */
export function isSentence(nodes: readonly Node[]): boolean {
  const own = nodes.map((node) =>
    node.kind === 'element' || node.kind === 'chain' ? ' ' : outline([node]),
  );
  const values = nodes.filter((node) => node.kind === 'interpolation');
  const choosesWord = values.length > 1 && values.some(({ code }) => eitherText(code.ast));
  // As in `I <b>agree</b>`.
  const hasShortWord = /(^|\s)\p{L}\s/u.test(own.join('')) && hasWords(outline(nodes));
  return choosesWord || hasShortWord || goesOnInMarkup(nodes) || hasWords(own.join(''));
}

/** As in `<span>Welcome back,</span> <b>{{ name }}</b> <span>good to see you</span>`. */
function goesOnInMarkup(nodes: readonly Node[]): boolean {
  const texts = nodes.flatMap((node) => {
    if (node.kind !== 'element' || node.name === 'a' || isStructural(node) || !isPhrasing(node))
      return [];
    return hasWords(outline([node])) ? outline([node]).trim() : [];
  });
  const [first = '', second = ''] = texts;
  return /^\p{Lu}/u.test(first) && !ENDS_SENTENCE.test(first) && /^\p{Ll}/u.test(second);
}

/** Cuts the children of an element where one sentence cannot go on into the next. */
export function lines(nodes: readonly Node[], isApart: (node: Node) => boolean): Node[][] {
  const result: Node[][] = [[]];
  nodes.forEach((node, index) => {
    const line = result.at(-1) as Node[];
    if (!isApart(node) && joins(node, line, nodes.slice(index + 1))) line.push(node);
    else result.push([node], []);
  });
  return result.filter(({ length }) => length);
}

function joins(node: Node, before: readonly Node[], after: readonly Node[]): boolean {
  if (node.kind !== 'element' && node.kind !== 'chain') return node.kind !== 'other';
  if (!descendants([node]).every(isInline) || isPlacedByParent(node)) return false;
  if (node.kind === 'element' && isPhrasing(node) && hasContent(node)) return true;

  const earlier = outline(before).trim();
  const next = after.find(({ kind }) => kind !== 'space' && kind !== 'comment');
  const isOpen = hasWords(earlier) && !ENDS_SENTENCE.test(earlier);
  if (node.kind === 'element' && node.name === 'br')
    return isOpen && !(next?.kind === 'element' && next.name === 'br');
  if (next?.kind === 'text' && GOES_ON.test(next.text)) return true;
  if (node.kind === 'element' && !hasContent(node) && isPhrasing(node)) return isOpen;
  return isOpen && /^(\p{Ll}|\p{Lo})/u.test(outline([node], 'x').trim());
}

function isInline(node: Node): boolean {
  if (node.kind === 'chain') return node.blocks[0]?.name !== 'defer';
  if (node.kind !== 'element') return true;
  const isInside = node.isForeign || node.name === 'option' || node.name === 'optgroup';
  return isInside || isPhrasing(node) || isEmbedded(node);
}

/** A component may pick such a child for a slot, or query it, so it has to stay its child. */
function isPlacedByParent(node: Element | Chain): boolean {
  const { parent } = node;
  if (node.kind !== 'element' || parent?.kind !== 'element' || !mayBeComponent(parent))
    return false;
  return isCustom(node) || mayBeComponent(node) || node.name === 'input';
}

/** Whether an element shows words or values. */
export function hasContent(element: Element): boolean {
  const isBound = element.attributes.some(({ name }) => /^\[(inner\w+|textContent)\]$/i.test(name));
  const hasComponent = descendants(element.children).some(
    (node) => node.kind === 'element' && isCustom(node) && !isIcon(node),
  );
  return !isIcon(element) && (isBound || hasComponent || /[\p{L}\p{N}]/u.test(outline([element])));
}

/** Without the space and the comments at both ends. */
export function withoutSpace(nodes: readonly Node[]): readonly Node[] {
  return between(nodes, ({ kind }) => kind !== 'space' && kind !== 'comment');
}

/** Without the space, the comments and the icons at both ends, which stay in the template. */
export function trimmed(nodes: readonly Node[]): readonly Node[] {
  const isKept = (node: Node): boolean => {
    if (node.kind !== 'element') return node.kind !== 'space' && node.kind !== 'comment';
    const isPicture = isIcon(node) || ['svg', 'img', 'input', 'br'].includes(node.name);
    return !isPicture && (!isPhrasing(node) || hasContent(node));
  };
  return between(nodes, isKept);
}

function between(nodes: readonly Node[], isKept: (node: Node) => boolean): readonly Node[] {
  const first = nodes.findIndex(isKept);
  return first < 0 ? [] : nodes.slice(first, nodes.findLastIndex(isKept) + 1);
}

/**
 * Whether the content of an element can go into the message around it. If not, the element is shown
 * whole: values that a condition guards must stay behind it, and a component's children below it.
 */
export function wrapsText(element: Element): boolean {
  const inner = descendants(element.children);
  const isText = ({ kind }: Node): boolean => ['text', 'space', 'comment'].includes(kind);
  if (!element.children.length || (element.isForeign && !isPhrasing(element)) || isIcon(element))
    return false;
  if (!outline(element.children).trim() || ['select', 'textarea'].includes(element.name))
    return false;
  if (isStructural(element)) return element.name !== 'ng-template' && inner.every(isText);
  if (inner.some(({ kind }) => kind === 'other')) return false;
  return (
    !mayBeComponent(element) || inner.every((node) => !('attributes' in node) || isPlain(node))
  );
}

/** Whether blocks are an `@if` and perhaps its `@else` that a select can stand for. */
export function isEitherText({ blocks }: Chain): boolean {
  const [first, second] = blocks;
  const [condition, alias] = first?.parameters ?? [];
  if (first?.name !== 'if' || !condition?.ast || alias || (second && second.name !== 'else'))
    return false;
  const inner = descendants(blocks.flatMap(({ children }) => children));
  // The condition is repeated before each value, and a pipe in it might subscribe each time.
  const mayRepeat = !/(?<!\|)\|(?!\|)/.test(condition.text);
  const fits = (node: Node): boolean =>
    node.kind === 'element'
      ? isPlain(node)
      : ['text', 'space'].includes(node.kind) || (node.kind === 'interpolation' && mayRepeat);
  return inner.every(fits) && inner.some(({ kind }) => kind === 'text');
}

/** Markup that depends on nothing around it. */
function isPlain(element: Element): boolean {
  const isStatic = element.attributes.every(
    ({ name, value }) => /^[a-z][\w-]*$/i.test(name) && !value.includes('{{'),
  );
  return isStatic && (isPhrasing(element) || element.name === 'br') && !mayBeComponent(element);
}
