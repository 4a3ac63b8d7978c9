import { isCode, isIcon, isStructural } from './element-kinds';
import { hasWords } from './has-words';
import { isIgnored, isLeftAlone } from './ignore-marks';
import { eitherText, literalTexts, stringOf, type LiteralText } from './literal-texts';
import {
  attributeOf,
  spanOf,
  type Attribute,
  type Block,
  type Code,
  type Container,
  type Element,
  type Node,
  type Root,
  type Span,
} from './nodes';
import {
  isEitherText,
  isSentence,
  isUntranslatable,
  lines,
  outline,
  trimmed,
  withoutSpace,
  wrapsText,
} from './sentences';
import { isTextAttribute } from './text-attributes';

const SHOWS_KEY = /^\[?(translate|ngx-translate|ngxTranslate|transloco)\]?$/;

interface Common extends Span {
  /** As a report quotes it. */
  readonly text: string;
  /** The passages within it that are messages of their own. */
  readonly inner: readonly Passage[];
}

export interface Sentence extends Common {
  readonly kind: 'sentence';
  readonly nodes: readonly Node[];
  readonly parent: Container;
  /** The element whose `i18n` attribute covers it. */
  readonly marked?: Element;
  /** Whether it is all the text of that element, and not that of a part which is shown whole. */
  readonly isAllMarked?: boolean;
  /** The same with the icons and the markup at its ends, for a translation that places them otherwise. */
  readonly wider?: Sentence;
}

export interface AttributeText extends Common {
  readonly kind: 'attribute';
  readonly element: Element;
  readonly attribute: Attribute;
  /** Its `i18n-` attribute. */
  readonly mark?: Attribute;
}

export interface ExpressionText extends Common, LiteralText {
  readonly kind: 'literal';
  readonly code: Code;
}

/** A text of a template that would be one message. */
export type Passage = Sentence | AttributeText | ExpressionText;

/** Whether `@angular/localize` translates a passage. */
export function isMarked(passage: Passage): boolean {
  return passage.kind === 'sentence' ? !!passage.marked : 'mark' in passage && !!passage.mark;
}

export function withInner(passages: readonly Passage[]): Passage[] {
  return passages.flatMap((passage) => [passage, ...withInner(passage.inner)]);
}

/** Whether an element in a sentence keeps its content, which is then no part of that message. */
export function isShownWhole(element: Element, isMarkedSentence: boolean): boolean {
  const isOwn = isUntranslatable(element) || isIgnored(element) || isTranslated(element);
  return (isOwn && !isMarkedSentence) || !wrapsText(element);
}

/** The texts of a template that people read, and that go through no key. */
export function findPassages(root: Root, extraAttributes: readonly string[] = []): Passage[] {
  function inContainer(parent: Container, isRead: boolean): Passage[] {
    const { children } = parent;
    const isApart = (node: Node): boolean =>
      node.kind === 'element' ? !!attributeOf(node, 'i18n') : isIgnored(node);
    return lines(children, isApart).flatMap((line) => {
      const nodes = trimmed(line);
      if (!isRead || line.some(isApart) || !isSentence(nodes))
        return line.flatMap((node) => inNode(node, isRead));
      const around = line.filter((node) => !nodes.includes(node));
      return [sentence(nodes, parent), ...around.flatMap((node) => inNode(node, isRead))];
    });
  }

  function inMarked(parent: Element | Block, marked: Element, isAllMarked: boolean): Passage[] {
    const whole = withoutSpace(parent.children);
    const nodes = trimmed(whole);
    const around = whole.flatMap((node) => (nodes.includes(node) ? [] : inNode(node, true)));
    const [only] = nodes;
    if (!only) return around;
    // Markup around all of a text can stay in the template.
    const isWrapped =
      isAllMarked &&
      nodes.length === 1 &&
      only.kind === 'element' &&
      wrapsText(only) &&
      !isStructural(only);
    const [own, ...others] = isWrapped
      ? inMarked(only, marked, true)
      : [{ ...sentence(nodes, parent, marked), isAllMarked }];
    if (isWrapped) around.push(...others, ...inAttributes(only, true));
    if (own?.kind !== 'sentence') return [...(own ? [own] : []), ...around];
    const wider =
      isWrapped || nodes.length < whole.length
        ? { ...sentence(whole, parent, marked), isAllMarked }
        : undefined;
    return [{ ...own, inner: [...own.inner, ...around], wider }];
  }

  function sentence(nodes: readonly Node[], parent: Container, marked?: Element): Sentence {
    const below = (container: Element | Block): Passage[] => {
      if (!marked) return inContainer(container, true);
      if (container.kind === 'element' || container.name !== 'switch')
        return inMarked(container, marked, false);
      return container.children.flatMap((each) =>
        each.kind === 'chain' ? each.blocks.flatMap(below) : [],
      );
    };
    const within = (node: Node): Passage[] => {
      if (node.kind === 'interpolation')
        return isWordChoice(node.code, marked) ? [] : inCode(node.code);
      if (node.kind === 'icu') return node.cases.flatMap(([, inner]) => inner.flatMap(within));
      if (node.kind === 'chain') {
        const isSelect = isEitherText(node);
        return node.blocks.flatMap((block) =>
          isSelect ? block.children.flatMap(within) : below(block),
        );
      }
      if (node.kind !== 'element') return [];
      if (!isShownWhole(node, !!marked))
        return [...inAttributes(node, true), ...node.children.flatMap(within)];
      if (!marked || isIcon(node)) return inNode(node, true);
      return [...inAttributes(node, true), ...below(node)];
    };
    const inner = nodes.flatMap(within);
    return { kind: 'sentence', ...spanOf(nodes), nodes, parent, marked, inner, text: quote(nodes) };
  }

  function inNode(node: Node, isParentRead: boolean): Passage[] {
    if (isIgnored(node)) return [];
    if (node.kind === 'interpolation') return isParentRead ? inCode(node.code) : [];
    if (node.kind === 'chain')
      return node.blocks.flatMap((block) => inContainer(block, isParentRead));
    if (node.kind !== 'element' || attributeOf(node, 'ngNonBindable')) return [];

    const isAsked = attributeOf(node, 'translate')?.value === 'yes';
    const isRead = isAsked || (isParentRead && !isUntranslatable(node));
    const areAttributesRead = isRead || (isParentRead && (isCode(node) || isIcon(node)));
    const content = attributeOf(node, 'i18n')
      ? inMarked(node, node, true)
      : inContainer(node, isRead && !isTranslated(node));
    return [...inAttributes(node, areAttributesRead), ...content];
  }

  function inAttributes(element: Element, isRead: boolean): Passage[] {
    return element.attributes.flatMap((attribute): Passage[] => {
      const { name, parts, code, start, end } = attribute;
      const mark = attributeOf(element, `i18n-${name}`);
      const isText = isRead && isTextAttribute(element, name, extraAttributes);
      if (!isText && !mark) return [];
      if (code) return inCode(code);
      const codes = parts.flatMap((part) => (part.kind === 'interpolation' ? part.code : []));
      if (!(mark ? parts.length : isSentence(parts))) return codes.flatMap(inCode);
      const inner = codes.filter((each) => !isWordChoice(each, mark)).flatMap(inCode);
      return [
        { kind: 'attribute', start, end, element, attribute, mark, inner, text: quote(parts) },
      ];
    });
  }

  function inCode(code: Code): Passage[] {
    const passageOf = (literal: LiteralText): Passage => {
      const values = literal.parts.filter((part) => typeof part !== 'string');
      const text = literal.parts
        .map((part) => (typeof part === 'string' ? part : '{{…}}'))
        .join('');
      const inner = values.flatMap(literalTexts).map(passageOf);
      return { ...literal, kind: 'literal', code, inner, text: text.trim() };
    };
    return literalTexts(code.ast).map(passageOf);
  }

  return isLeftAlone(root) ? [] : inContainer(root, true).sort((a, b) => a.start - b.start);
}

/** Whether an interpolation only spells a word or picks one of two, and so belongs into its sentence. */
export function isWordChoice({ ast }: Code, mark: object | undefined): boolean {
  // In a marked text it is a placeholder, which the existing translations have to fill.
  return !mark && (!!eitherText(ast) || hasWords(stringOf(ast) ?? ''));
}

/** Whether a directive takes its content for a key, or replaces it. */
function isTranslated({ attributes, name }: Element): boolean {
  const isDirective = ({ name, value }: Attribute): boolean =>
    SHOWS_KEY.test(name) && value !== 'yes' && value !== 'no';
  return name !== 'ng-template' && attributes.some(isDirective);
}

function quote(nodes: readonly Node[]): string {
  const texts = nodes.map(
    (node) =>
      (node.kind === 'interpolation' && eitherText(node.code.ast)?.texts.join(' / ')) ||
      outline([node], '{{…}}'),
  );
  return texts.join('').replace(/\s+/g, ' ').trim();
}
