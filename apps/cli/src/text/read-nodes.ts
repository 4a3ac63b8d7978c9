import * as ng from '@angular/compiler';
import {
  attributeOf,
  type Attribute,
  type Block,
  type Code,
  type Container,
  type Element,
  type Node,
  type Root,
  type Span,
} from './nodes';
import { parseCode, withoutComment } from './parse-code';
import { readText } from './read-text';

const FOLLOWS_BLOCK = /^(else|empty|placeholder|loading|error)\b/;
const KEEPS_SPACE = ['pre', 'template', 'textarea', 'script', 'style'];

/** Angular drops any white space here, even a no-break space, unless it has text beside it. */
export function followsChain(before: readonly Node[]): boolean {
  const last = before.findLast(({ kind }) => kind !== 'space' && kind !== 'comment');
  return last?.kind === 'chain' && last.blocks[0]?.name !== 'switch';
}

/** What `i18n` covers is drawn from its message, which has all the white space. */
function isInMarked(place: Container | undefined): boolean {
  return (
    !!place &&
    ((place.kind === 'element' && !!attributeOf(place, 'i18n')) || isInMarked(place.parent))
  );
}

/** The first error of a template, with its offset. */
export function templateError(text: string): { offset: number; message: string } | undefined {
  const { errors } = ng.parseTemplate(text, 'template', { preserveWhitespaces: true });
  const error = errors?.find(({ level }) => level === ng.ParseErrorLevel.ERROR);
  return error && { offset: error.span.start.offset, message: error.msg };
}

/** Reads a template as it is written, so that each node can be replaced in its text. */
export function readNodes(source: string, keepsSpace: boolean): Root {
  const spanOf = ({ start, end }: ng.ParseSourceSpan): Span => ({
    start: start.offset,
    end: end.offset,
  });

  function codeAt(span: Span, parent: Container): Code {
    const typed = source.slice(span.start, span.end);
    const text = withoutComment(typed).trimEnd();
    const start = span.start + text.length - text.trimStart().length;
    return { start, end: span.start + text.length, ast: parseCode(text, span.start), parent };
  }

  function readList(nodes: readonly ng.Node[], parent: Container, isInIcu = false): Node[] {
    const list: Node[] = [];
    nodes.forEach((node, index) => {
      const placed = { ...spanOf(node.sourceSpan), parent };
      if (node instanceof ng.Text) {
        const isBesideIcu = [nodes[index - 1], nodes[index + 1]].some(
          (sibling) => sibling instanceof ng.Expansion,
        );
        const place = { source, parent, codeAt, keepsBlank: isInIcu || isBesideIcu };
        const texts = readText(node.tokens, { ...place, keepsSpace: parent.keepsSpace });
        const isLost =
          followsChain(list) && !isInMarked(parent) && texts.every(({ kind }) => kind === 'space');
        list.push(...texts.map((text) => (isLost ? { ...text, text: '' } : text)));
      } else if (node instanceof ng.Element) {
        list.push(readElement(node, parent, isInIcu));
      } else if (node instanceof ng.Block) {
        addBlock(list, node, parent);
      } else if (node instanceof ng.Expansion) {
        const code = codeAt(spanOf(node.switchValueSourceSpan), parent);
        const cases = node.cases.map(
          ({ value, expression }) => [value.trim(), readList(expression, parent, true)] as const,
        );
        list.push({ ...placed, kind: 'icu', type: node.type.trim(), code, cases });
      } else if (node instanceof ng.Comment) {
        list.push({ ...placed, kind: 'comment', text: node.value ?? '' });
      } else if (node instanceof ng.LetDeclaration) {
        const declares = { name: node.name, code: codeAt(spanOf(node.valueSpan), parent) };
        list.push({ ...placed, kind: 'other', declares });
      }
    });
    return list;
  }

  function readElement(node: ng.Element, parent: Container, isInIcu: boolean): Element {
    const name = node.name.replace(/^:\w+:/, '');
    const { start, end: contentStart } = spanOf(node.startSourceSpan);
    const endTag = node.endSourceSpan && spanOf(node.endSourceSpan);
    const isPreserved = node.attrs.some((attribute) => attribute.name === 'ngPreserveWhitespaces');
    const content = { start: contentStart, end: contentStart };
    const element = {
      kind: 'element' as const,
      name,
      isForeign: name !== node.name,
      parent,
      start,
      end: contentStart,
      content,
      attributes: [] as Attribute[],
      children: [] as Node[],
      keepsSpace: parent.keepsSpace || isPreserved || KEEPS_SPACE.includes(name),
    };
    element.attributes.push(...node.attrs.map((attribute) => readAttribute(attribute, element)));
    element.children.push(...readList(node.children, element, isInIcu));
    // An end tag may be implied, or be the start tag itself.
    const hasEndTag = endTag && endTag.start >= contentStart;
    content.end = hasEndTag ? endTag.start : (element.children.at(-1)?.end ?? contentStart);
    element.end = hasEndTag ? endTag.end : content.end;
    return element;
  }

  function readAttribute(node: ng.Attribute, parent: Element): Attribute {
    const { name, value, valueSpan, valueTokens = [] } = node;
    const isBinding = /^(\[[^(]|bind-)/.test(name);
    const place = { source, parent, codeAt, keepsSpace: true, keepsBlank: true };
    return {
      ...spanOf(node.sourceSpan),
      name,
      value,
      parts: isBinding ? [] : readText(valueTokens, place).filter((part) => part.kind !== 'other'),
      code: isBinding && valueSpan ? codeAt(spanOf(valueSpan), parent) : undefined,
    };
  }

  function addBlock(list: Node[], node: ng.Block, parent: Container): void {
    const at = list.findLastIndex(({ kind }) => kind !== 'space' && kind !== 'comment');
    const before = list[at];
    const earlier = FOLLOWS_BLOCK.test(node.name) && before?.kind === 'chain' ? before.blocks : [];
    const block: Block = {
      ...spanOf(node.sourceSpan),
      kind: 'block',
      name: node.name,
      parameters: node.parameters.map(({ sourceSpan, expression }) => ({
        ...codeAt(spanOf(sourceSpan), parent),
        text: expression.trim(),
      })),
      children: [],
      keepsSpace: parent.keepsSpace,
      earlier,
      parent,
    };
    block.children.push(...readList(node.children, block));
    if (earlier.length) list.splice(at);
    const { start } = earlier[0] ?? block;
    list.push({ kind: 'chain', blocks: [...earlier, block], start, end: block.end, parent });
  }

  const options = { tokenizeExpansionForms: true, tokenizeBlocks: true, tokenizeLet: true };
  const root: Root = { kind: 'root', children: [], keepsSpace };
  root.children.push(...readList(new ng.HtmlParser().parse(source, '', options).rootNodes, root));
  return root;
}
