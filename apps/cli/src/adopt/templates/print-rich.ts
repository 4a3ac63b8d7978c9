import type { Edits } from '../../code/edits';
import { isBox, isPhrasing, isStructural, mayBeComponent } from '../../text/element-kinds';
import { attributeOf, attributesEnd, descendants, type Element, type Node } from '../../text/nodes';
import type { Sentence } from '../../text/passages';
import { IGNORE, isIgnored } from '../../text/ignore-marks';
import { followsChain } from '../../text/read-nodes';
import { freeName } from '../messages/names';
import { BUILT_IN_TAGS } from '../messages/phrase';
import type { Markup } from './draft';

export interface RichText {
  /** The attributes that make an element show the message. */
  readonly attributes: string;
  /** By the name that the message gives each. */
  readonly tags: readonly (readonly [name: string, markup: Markup])[];
}

export interface RichPlace {
  readonly edits: Edits;
  /** Whether the template may gain lines, which one in a quoted string had better not. */
  readonly takesLines: boolean;
  hasComponent(element: Element): boolean;
  /** Whether the component's own styles may apply to an element. They do not reach one that the package draws. */
  isStyled(name: string): boolean;
}

/** Replaces a sentence that has markup, and gives the directives that it then needs. */
export function printRich(
  sentence: Sentence,
  { attributes, tags }: RichText,
  place: RichPlace,
): string[] {
  const { edits } = place;
  const drawn = tags.filter(([name, markup]) => !isBuiltIn(name, markup, place));
  const children = [
    ...drawn.map(
      ([name, markup]) =>
        (isIgnored(markup.node) ? '<!-- i18n-store-ignore -->' : '') +
        tagTemplate(name, markup, edits),
    ),
    ...commentsIn(
      sentence,
      tags.flatMap(([, { node, isWhole }]) => (isWhole ? node : [])),
      edits,
    ),
  ];
  const content = (at: number): string => {
    if (!place.takesLines || !children.length) return children.join('');
    const indent =
      /^[ \t]*/.exec(edits.original.slice(edits.original.lastIndexOf('\n', at) + 1))?.[0] ?? '';
    const step = indent.includes('\t') ? '\t' : '  ';
    return `${children.map((child) => `\n${indent}${step}${child}`).join('')}\n${indent}`;
  };

  const host = hostOf(sentence, place);
  if (host) {
    edits.insert(attributesEnd(host), ` ${attributes}`);
    edits.replace(host.content, content(host.start));
  } else {
    // With no box of its own, the span leaves a flex or grid layout as it was.
    const start = `<span ${attributes} [style.display]="'contents'">`;
    edits.replace(sentence, `${start}${content(sentence.start)}</span>`);
    keepSpaces(sentence, edits);
  }
  return [
    'TranslateRich',
    ...(drawn.length ? ['TranslateTag'] : []),
    ...(drawn.some(([, { isWhole }]) => !isWhole) ? ['TranslateContent'] : []),
  ];
}

/** The comments of a sentence that is replaced, but for those inside what is shown whole. */
export function commentsIn({ nodes }: Sentence, whole: readonly Node[], edits: Edits): string[] {
  const kept = descendants(whole);
  return descendants(nodes)
    .filter((node) => node.kind === 'comment' && !kept.includes(node) && !IGNORE.test(node.text))
    .map((comment) => edits.original.slice(comment.start, comment.end));
}

/** The element around a sentence, if it holds nothing else and can take `translateRich` itself. */
function hostOf({ parent, nodes }: Sentence, place: RichPlace): Element | undefined {
  if (
    parent.kind !== 'element' ||
    parent.name.startsWith('ng-') ||
    attributeOf(parent, 'translate')
  )
    return undefined;
  if (mayBeComponent(parent) || place.hasComponent(parent)) return undefined;
  const isIdle = (node: Node): boolean =>
    node.kind === 'space' &&
    (!node.text || (node.text === ' ' && isBox(parent) && !parent.keepsSpace));
  return parent.children.every((node) => nodes.includes(node) || isIdle(node)) ? parent : undefined;
}

function isBuiltIn(name: string, { node, isWhole }: Markup, place: RichPlace): boolean {
  if (node.kind !== 'element' || node.attributes.length || node.name !== name) return false;
  return BUILT_IN_TAGS.includes(name) && isWhole === (name === 'br') && !place.isStyled(name);
}

function tagTemplate(name: string, { node, isWhole }: Markup, edits: Edits): string {
  const isOwnTemplate =
    node.kind === 'element' &&
    node.name !== 'ng-template' &&
    !node.attributes.some((each) => each.name.startsWith('*'));
  const startTag =
    node.kind === 'element' ? edits.slice({ start: node.start, end: node.content.start }) : '';
  const variable = freeName(['content', 'tagContent'], (each) =>
    startTag.split(/[^\w$]+/).includes(each),
  );
  const markup =
    isWhole || node.kind === 'chain'
      ? edits.slice(node)
      : `${startTag}<ng-container [translateContent]="${variable}" /></${node.name}>`;
  if (!isOwnTemplate)
    return `<ng-template translateTag="${name}"${isWhole ? '' : ` let-${variable}`}>${markup}</ng-template>`;
  const directive = ` *translateTag="'${name}'${isWhole ? '' : `; let ${variable}`}"`;
  return markup.replace(/^<[^\s/>]+/, (start) => start + directive);
}

/** Angular drops white space that has no text beside it, which this now is. */
function keepSpaces({ parent, start, end }: Sentence, edits: Edits): void {
  parent.children.forEach((node, index) => {
    if (node.kind !== 'space' || !node.text || (node.end !== start && node.start !== end)) return;
    const isBefore = node.end === start;
    const isCollapsed = !parent.keepsSpace && !node.text.includes('\u00a0');
    if (isCollapsed && isAtEdgeOfBox(node, isBefore ? 'start' : 'end')) return;
    const typed = edits.original.slice(node.start, node.end);
    let kept = typed;
    if (isCollapsed && !typed.includes('&ngsp;')) {
      const layout = typed === ' ' ? '' : typed;
      kept = isBefore ? `${layout}&ngsp;` : `&ngsp;${layout}`;
    }
    const isAfterChain = isBefore && followsChain(parent.children.slice(0, index));
    edits.replace(node, isAfterChain ? `<ng-container>${kept}</ng-container>` : kept);
  });
}

/** Whether nothing but white space lies between a node and that side of a paragraph or its like. */
function isAtEdgeOfBox(node: Node, side: 'start' | 'end'): boolean {
  const { parent } = node;
  const siblings = parent?.children ?? [];
  const index = siblings.indexOf(node);
  const beyond = side === 'start' ? siblings.slice(0, index) : siblings.slice(index + 1);
  if (!parent || parent.kind === 'root' || beyond.some(({ kind }) => kind !== 'space'))
    return false;
  if (parent.kind === 'element')
    return (
      isBox(parent) || (isPhrasing(parent) && !isStructural(parent) && isAtEdgeOfBox(parent, side))
    );
  const chain = parent.parent?.children.find(
    (each) => each.kind === 'chain' && each.blocks.includes(parent),
  );
  return parent.name !== 'for' && !!chain && isAtEdgeOfBox(chain, side);
}
