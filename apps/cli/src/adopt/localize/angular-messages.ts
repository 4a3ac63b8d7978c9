import * as ng from '@angular/compiler';
import { internalPublicName as publicName, type Content } from 'ngx-i18n-store/formats';

type Meta = NonNullable<ng.TmplAstElement['i18n']>;
type Message = Extract<Meta, { legacyIds: string[] }>;
type Visitor = Parameters<Message['nodes'][number]['visit']>[0];

/** What a placeholder's name stands for. An `offset` is that of the node in the template. */
export type Placeholder =
  | { readonly kind: 'value'; readonly signature: string }
  | { readonly kind: 'icu'; readonly offset: number }
  /** Equal elements and blocks share one name. */
  | { readonly kind: 'holder'; readonly offsets: number[]; readonly close?: string };

/** A message of a template, as Angular's compiler sees it. */
export interface AngularMessage {
  /** The ids that its translation may be filed under, in the order that Angular tries them. */
  readonly ids: readonly string[];
  readonly customId?: string;
  readonly content: Content;
  readonly placeholders: ReadonlyMap<string, Placeholder>;
  /** Where each of its plurals and selects starts, by the name of its variable. */
  readonly variables: ReadonlyMap<string, number>;
}

/** The messages of a template, by where their element, attribute or ICU starts. */
export function angularMessages(
  text: string,
  preserveWhitespaces: boolean,
): Map<number, AngularMessage> {
  const options = {
    preserveWhitespaces,
    enableI18nLegacyMessageIdFormat: true,
    leadingTriviaChars: [],
  };
  const { nodes } = ng.parseTemplate(text, 'template', options);
  const collector = new Collector();
  for (const node of nodes) collector.visit(node);
  return collector.messages;
}

class Collector extends ng.CombinedRecursiveAstVisitor {
  readonly messages = new Map<number, AngularMessage>();

  override visit(node: ng.AST | ng.TmplAstNode): void {
    const meta = 'i18n' in node ? (node.i18n as Meta | undefined) : undefined;
    if (meta && 'legacyIds' in meta && !(node instanceof ng.AST))
      this.messages.set(node.sourceSpan.start.offset, describe(meta));
    super.visit(node);
  }
}

function describe(message: Message): AngularMessage {
  const content: Content[number][] = [];
  const placeholders = new Map<string, Placeholder>();
  const variables = new Map<string, number>();
  /** The form of the message from which `$localize` computes its id. */
  let form = '';
  let icuDepth = 0;

  const write = (text: string): void => {
    content.push(text);
    form += text;
  };
  const mark = (name: string): void => {
    content.push({ name });
    form += icuDepth ? `{${publicName(name)}}` : `{$${publicName(name)}}`;
  };
  const visitAll = (nodes: Message['nodes']): void => nodes.forEach((node) => node.visit(visitor));
  const hold = (
    node: Parameters<Visitor['visitTagPlaceholder' | 'visitBlockPlaceholder']>[0],
  ): void => {
    const known = placeholders.get(publicName(node.startName));
    const offsets = [
      ...(known?.kind === 'holder' ? known.offsets : []),
      node.sourceSpan.start.offset,
    ];
    const close = node.closeName ? publicName(node.closeName) : undefined;
    placeholders.set(publicName(node.startName), { kind: 'holder', offsets, close });
    mark(node.startName);
    visitAll(node.children);
    if (close) mark(close);
  };
  const visitor: Visitor = {
    visitText: ({ value }) => write(value),
    visitContainer: ({ children }) => visitAll(children),
    visitTagPlaceholder: hold,
    visitBlockPlaceholder: hold,
    visitPlaceholder({ name, value }) {
      placeholders.set(publicName(name), { kind: 'value', signature: value });
      mark(name);
    },
    visitIcuPlaceholder({ name, sourceSpan }) {
      placeholders.set(publicName(name), { kind: 'icu', offset: sourceSpan.start.offset });
      mark(name);
    },
    visitIcu({ expressionPlaceholder = '', type, cases, sourceSpan }) {
      variables.set(expressionPlaceholder.trim(), sourceSpan.start.offset);
      icuDepth++;
      write(`{${expressionPlaceholder}, ${type},`);
      for (const [selector, branch] of Object.entries(cases)) {
        write(` ${selector} {`);
        branch.visit(visitor);
        write('}');
      }
      write('}');
      icuDepth--;
    },
  };
  visitAll(message.nodes);

  const customId = message.customId || undefined;
  const ids = [customId ?? ng.computeMsgId(form, message.meaning), ...message.legacyIds];
  return { ids, customId, content, placeholders, variables };
}
