import type * as ng from '@angular/compiler';

/** A stretch of a template. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface Placed extends Span {
  readonly parent?: Container;
}

/** What the page shows of a run of characters. A `space` that Angular drops has no text. */
export interface Text extends Placed {
  readonly kind: 'text' | 'space';
  readonly text: string;
}

/** An expression, with the place of its code. */
export interface Code extends Span {
  /** Absent if it is no expression, as with the `a of b` of a loop. */
  readonly ast?: ng.AST;
  readonly parent?: Container;
}

export interface Interpolation extends Placed {
  readonly kind: 'interpolation';
  readonly code: Code;
  /** All between its braces, which names it in a message of Angular's. */
  readonly signature: string;
}

export interface Attribute extends Span {
  readonly name: string;
  readonly value: string;
  readonly parts: readonly (Text | Interpolation)[];
  /** The expression of a binding such as `[title]`. */
  readonly code?: Code;
}

export interface Element extends Placed {
  readonly kind: 'element';
  /** Without the namespace that the parser gives to SVG. */
  readonly name: string;
  readonly isForeign: boolean;
  readonly attributes: Attribute[];
  readonly children: Node[];
  /** From the end of its start tag to the start of its end tag. */
  readonly content: Span;
  readonly keepsSpace: boolean;
}

/** One block, such as `@else { … }`. */
export interface Block extends Placed {
  readonly kind: 'block';
  readonly name: string;
  readonly parameters: readonly (Code & { readonly text: string })[];
  readonly children: Node[];
  readonly keepsSpace: boolean;
  /** The blocks before it in its chain. */
  readonly earlier: readonly Block[];
}

/** Blocks that cannot be parted, such as `@if` and its `@else`. */
export interface Chain extends Placed {
  readonly kind: 'chain';
  readonly blocks: readonly Block[];
}

export interface Icu extends Placed {
  readonly kind: 'icu';
  readonly type: string;
  readonly code: Code;
  readonly cases: readonly (readonly [selector: string, nodes: readonly Node[]])[];
}

export interface Comment extends Placed {
  readonly kind: 'comment';
  readonly text: string;
}

/** A `@let`, or raw text with bindings, such as that of a `<textarea>`. */
export interface Other extends Placed {
  readonly kind: 'other';
  readonly declares?: { readonly name: string; readonly code: Code };
}

export type Node = Text | Interpolation | Element | Chain | Icu | Comment | Other;
export type Container = Element | Block | Root;

export interface Root {
  readonly kind: 'root';
  readonly children: Node[];
  readonly keepsSpace: boolean;
  readonly parent?: undefined;
}

export function attributeOf(element: Element, name: string): Attribute | undefined {
  return element.attributes.find((attribute) => attribute.name === name);
}

/** The nodes and all below them. */
export function descendants(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => [node, ...descendants(childrenOf(node))]);
}

export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === 'element') return node.children;
  if (node.kind === 'chain') return node.blocks.flatMap(({ children }) => children);
  return node.kind === 'icu' ? node.cases.flatMap(([, nodes]) => nodes) : [];
}

export function spanOf(nodes: readonly Span[]): Span {
  return { start: nodes[0]?.start ?? 0, end: nodes.at(-1)?.end ?? 0 };
}

/** Where an element can take one more attribute. */
export function attributesEnd({ attributes, start, name }: Element): number {
  return attributes.at(-1)?.end ?? start + name.length + 1;
}
