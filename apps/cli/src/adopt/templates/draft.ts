import * as ng from '@angular/compiler';
import { eitherText, stringOf } from '../../text/literal-texts';
import type { Chain, Code, Element, Icu, Node, Span } from '../../text/nodes';
import { isShownWhole, isWordChoice } from '../../text/passages';
import { collapse } from '../../text/read-text';
import { isEitherText } from '../../text/sentences';
import { TargetFault, type TargetNode } from '../localize/read-target';
import { icuBranches } from '../messages/icu-branches';
import { freeName } from '../messages/names';
import { BUILT_IN_TAGS, either, type Choice, type Phrase, type Piece } from '../messages/phrase';
import { conditionNames, tagName, valueNames } from './slot-names';

/** A condition of an `@if` that has become a select. */
export interface Guard {
  readonly condition: Code;
  readonly holds: boolean;
}

/** A param, and the code that gives it. */
export interface Value {
  readonly code: Code;
  use: 'text' | 'plural' | 'condition';
  /** Present if the template evaluates it only under one of these conditions. */
  guards?: Guard[];
}

/** A tag, and what draws it. */
export interface Markup {
  readonly node: Element | Chain;
  /** Whether the node keeps its own content, and so the tag has none. */
  readonly isWhole: boolean;
}

/** A passage as a phrase, with what its params and tags stand for. */
export class Draft {
  phrase: Phrase = [];
  readonly values = new Map<string, Value>();
  readonly tags = new Map<string, Markup>();
  /** Where each plural or select of the phrase starts in the template. */
  readonly icuOffsets = new Map<Piece, number>();
  private readonly names = new Map<string, string>();
  private readonly params = new Map<string, Piece>();
  private readonly holders = new Map<number, (children: () => Phrase) => Phrase>();
  private readonly choices = new Map<number, Choice>();

  /** @param mark The `i18n` attribute or element that covers the passage. */
  constructor(
    private readonly source: string,
    private readonly mark?: object,
  ) {}

  static ofNodes(source: string, nodes: readonly Node[], mark?: object): Draft {
    const draft = new Draft(source, mark);
    draft.phrase = draft.read(nodes);
    return draft;
  }

  /** For a text that an expression joins. */
  static ofParts(source: string, parts: readonly (string | ng.AST)[], whole: Code): Draft {
    const draft = new Draft(source);
    draft.phrase = parts.map((part) =>
      typeof part === 'string'
        ? part
        : { kind: 'param', name: draft.value(codeOf(part, whole), 'text') },
    );
    return draft;
  }

  /**
   * The phrase of a translation. An element that stays outside the message, such as an icon at its
   * start, is dropped from it.
   * @throws TargetFault
   */
  translate(nodes: readonly TargetNode[]): Phrase {
    return nodes.flatMap((node): Phrase => {
      if (typeof node === 'string') return [node];
      if (node.kind === 'value') return [this.params.get(node.signature) ?? moved()];
      if (node.kind === 'icu') {
        const choice = this.choices.get(node.offset) ?? moved();
        const cases = node.cases.map(([selector, own]) => [selector, this.translate(own)] as const);
        return [{ ...choice, branches: icuBranches(choice.type, cases) }];
      }
      // A tag that closes itself does not ask for the content, whose values are another message's.
      return this.holders.get(node.offset)?.(() => this.translate(node.children)) ?? [];
    });
  }

  private read(nodes: readonly Node[], guard?: Guard): Phrase {
    return nodes.flatMap((node): Phrase => {
      if (node.kind === 'text' || node.kind === 'space') return [node.text];
      if (node.kind === 'element') return this.readElement(node, guard);
      if (node.kind === 'chain') return this.readChain(node);
      if (node.kind === 'icu') return [this.readIcu(node)];
      if (node.kind !== 'interpolation') return [];
      const { code, signature } = node;
      if (isWordChoice(code, this.mark)) return [this.readWordChoice(code, guard)];
      const param: Piece = { kind: 'param', name: this.value(code, 'text', guard, signature) };
      this.params.set(signature, param);
      return [param];
    });
  }

  private readWordChoice(code: Code, guard?: Guard): Piece {
    const choice = eitherText(code.ast);
    if (!choice) return stringOf(code.ast) ?? '';
    const {
      condition,
      texts: [yes, no],
    } = choice;
    const isByOne =
      condition instanceof ng.Binary &&
      condition.right instanceof ng.LiteralPrimitive &&
      condition.right.value === 1;
    if (!isByOne || guard || !/^[=!]==?$/.test(condition.operation))
      return either(this.value(codeOf(condition, code), 'condition', guard), [yes], [no]);
    // As a plural, so that a translation can add the forms of its language.
    const [one, other] = condition.operation.startsWith('=') ? [yes, no] : [no, yes];
    const branches: Choice['branches'] = [
      ['=1', [one]],
      ['other', [other]],
    ];
    return {
      kind: 'choice',
      name: this.value(codeOf(condition.left, code), 'plural'),
      type: 'plural',
      branches,
    };
  }

  private readElement(node: Element, guard?: Guard): Phrase {
    if (isShownWhole(node, !!this.mark)) return this.readWhole(node, [node.start]);
    const name = this.tag({ node, isWhole: false }, { start: node.start, end: node.content.start });
    const hold = (children: () => Phrase): Phrase => [{ kind: 'tag', name, children: children() }];
    this.holders.set(node.start, hold);
    return hold(() => this.read(node.children, guard));
  }

  private readChain(node: Chain): Phrase {
    const [yes, no] = node.blocks;
    const condition = yes?.parameters[0];
    if (!yes || !condition || !isEitherText(node)) return this.readWhole(node, blockStarts(node));
    const name = this.value(condition, 'condition');
    this.holders.set(yes.start, (children) => [either(name, children(), [])]);
    if (no) this.holders.set(no.start, (children) => [either(name, [], children())]);
    const shown = this.read(yes.children, { condition, holds: true });
    return [either(name, shown, this.read(no?.children ?? [], { condition, holds: false }))];
  }

  /** @param starts Of the placeholders that stand for it in a translation. The first becomes the tag. */
  private readWhole(node: Element | Chain, starts: readonly number[]): Phrase {
    const phrase: Phrase = [{ kind: 'tag', name: this.tag({ node, isWhole: true }, node) }];
    if (starts[0] !== undefined) this.holders.set(starts[0], () => phrase);
    return phrase;
  }

  private readIcu({ type, code, cases, start }: Icu): Choice {
    const name = this.value(code, type === 'select' ? 'text' : 'plural');
    const read = cases.map(
      ([selector, nodes]) => [selector, this.read(nodes).map(collapsed)] as const,
    );
    const choice: Choice = { kind: 'choice', name, type, branches: icuBranches(type, read) };
    this.choices.set(start, choice);
    this.icuOffsets.set(choice, start);
    return choice;
  }

  private value(code: Code, use: Value['use'], guard?: Guard, signature = ''): string {
    const id = `${use === 'condition'} ${this.source.slice(code.start, code.end)}`;
    const known = this.values.get(this.names.get(id) ?? '');
    const name = this.nameFor(
      id,
      use === 'condition' ? conditionNames(code.ast) : valueNames(code.ast, signature),
    );
    if (!known) this.values.set(name, { code, use, guards: guard && [guard] });
    if (known && use === 'plural') known.use = use;
    if (known) known.guards = guard && known.guards && [...known.guards, guard];
    return name;
  }

  /** Equal markup shares a tag. */
  private tag(markup: Markup, { start, end }: Span): string {
    const wanted = tagName(markup.node);
    const name = this.nameFor(
      `${markup.isWhole} tag ${this.source.slice(start, end)}`,
      [wanted],
      wanted,
    );
    if (!this.tags.has(name)) this.tags.set(name, markup);
    return name;
  }

  private nameFor(id: string, wanted: readonly string[], ownTag?: string): string {
    const taken = [
      ...this.names.values(),
      ...BUILT_IN_TAGS.filter((tag) => ownTag && tag !== ownTag),
    ];
    const name = this.names.get(id) ?? freeName(wanted, (each) => taken.includes(each));
    this.names.set(id, name);
    return name;
  }
}

function codeOf(ast: ng.AST, { parent }: Code): Code {
  return { start: ast.sourceSpan.start, end: ast.sourceSpan.end, ast, parent };
}

function collapsed(piece: Piece): Piece {
  return typeof piece === 'string' ? collapse(piece) : piece;
}

/** A `@switch` has no placeholder, but its cases do. */
function blockStarts({ blocks }: Chain): number[] {
  return blocks.flatMap(({ name, start, children }) =>
    name === 'switch'
      ? children.flatMap((child) => (child.kind === 'chain' ? blockStarts(child) : []))
      : start,
  );
}

function moved(): never {
  throw new TargetFault('has moved a value out of the element or block that it belongs to');
}
