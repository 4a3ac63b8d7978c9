import type ts from 'typescript';
import type { Component } from '../../text/components';
import { takesOnlyText } from '../../text/element-kinds';
import {
  attributeOf,
  descendants,
  type Container,
  type Element,
  type Node,
} from '../../text/nodes';
import type { AttributeText, Passage, Sentence } from '../../text/passages';
import { isSentence } from '../../text/sentences';
import type { Run } from '../run';
import { bindingFor } from './attribute-binding';
import type { Draft, Markup } from './draft';
import { partsOf } from './value-types';

/** Why a passage cannot become a message with no change in behaviour, if it cannot. */
export function obstacleOf(
  passage: Passage,
  draft: Draft,
  component: Component,
  run: Run,
): string | undefined {
  if (passage.kind === 'literal') return undefined;
  if (passage.kind === 'attribute') return attributeObstacle(passage, run);
  if (passage.nodes.some(({ kind }) => kind === 'other'))
    return 'It holds a @let or raw text. Move that out of the sentence.';
  if (givesValue(passage) && passage.nodes.some(({ kind }) => kind !== 'text'))
    return 'It is also the value of its option, which would change with the language. Give the option a value.';
  if (!draft.tags.size) return undefined;
  if (takesOnlyText(passage.parent)) return 'It has markup, in a place that cannot take a <span>.';

  const tags = [...draft.tags.values()];
  if (!passage.marked && tags.some(({ node }) => cutsSentence(node)))
    return 'A block cuts the sentence into pieces. Write it as one message with a select or a plural.';
  const reasons = [
    slotObstacle(passage, run),
    ...tags.flatMap((tag) => [
      referenceObstacle(tag, component),
      queryObstacle(tag, component, run),
    ]),
  ];
  return reasons.find(Boolean);
}

/** Whether a text is what its `<option>` submits. With `i18n`, that has always differed by language. */
export function givesValue({ parent, marked }: Sentence): boolean {
  if (marked || parent.kind !== 'element' || parent.name !== 'option') return false;
  const isSuggestion = elementsAround(parent).some(({ name }) => name === 'datalist');
  return (
    !isSuggestion &&
    !parent.attributes.some(({ name }) => /^\[?(attr\.)?(value|ngValue)\]?$/.test(name))
  );
}

function attributeObstacle(passage: AttributeText, run: Run): string | undefined {
  const { attribute, element, mark } = passage;
  if (!mark && attribute.name === 'value' && attributeOf(element, 'name'))
    return 'Its form submits it, so it must not change with the language. Use a <button> with a value.';
  if (
    run
      .directivesOf(element)
      .some(({ declaration }) => takesFixedTexts(declaration, attribute.name, run))
  )
    return `The input "${attribute.name}" takes only certain values.`;
  if (bindingFor(passage, run)) return undefined;
  return `"${attribute.name}" has to be a plain attribute here, since a directive reads it so or nothing takes it as an input.`;
}

function takesFixedTexts(
  directive: ts.ClassDeclaration,
  name: string,
  { sources: { checker } }: Run,
): boolean {
  const member = checker.getTypeAtLocation(directive).getProperty(name);
  const type = member && checker.getTypeOfSymbol(member);
  // That of a signal is what it gives.
  const value = type?.getCallSignatures()[0]?.getReturnType() ?? type;
  return !!value && partsOf(value.getNonNullableType()).every((each) => each.isStringLiteral());
}

function cutsSentence(node: Node): boolean {
  const hasSentence = (each: Node): boolean =>
    each.kind === 'chain' && each.blocks.some(({ children }) => isSentence(children));
  return node.kind === 'chain' && descendants([node]).some(hasSentence);
}

function slotObstacle({ parent, nodes }: Sentence, run: Run): string | undefined {
  const directives = parent.kind === 'element' ? run.directivesOf(parent) : [];
  const placed = nodes
    .filter((node) => node.kind === 'element')
    .find((child) => directives.some((each) => each.projects(child)));
  return (
    placed &&
    `Its component puts <${placed.name}> into a slot of its own, which it could not do inside a message.`
  );
}

function referenceObstacle(
  { node, isWhole }: Markup,
  { template, declaration }: Component,
): string | undefined {
  const text = template?.text ?? '';
  const rest =
    text.slice(0, node.start) +
    text.slice(isWhole || node.kind === 'chain' ? node.end : node.content.start);
  const script = declaration.members.map((member) => member.getText()).join('\n');
  const used = movedElements({ node, isWhole })
    .flatMap(referencesOf)
    .find(
      (name) =>
        isNamedIn(name, rest) || script.includes(`'${name}'`) || script.includes(`"${name}"`),
    );
  return used && `#${used} is used elsewhere, and would be out of reach inside a tag's template.`;
}

/** A tag is drawn later than the rest of its template, which is too late for some queries. */
function queryObstacle(tag: Markup, component: Component, run: Run): string | undefined {
  const around = elementsAround(tag.node).flatMap((element) => run.directivesOf(element));
  const isQueried = (name: string): boolean =>
    new RegExp(`[vV]iewChild\\w*(\\.required)?(<.*>)?\\(\\s*${name}\\b`).test(
      component.declaration.getText(),
    ) ||
    around.some(({ declaration }) =>
      new RegExp(`[cC]ontentChild\\w*(\\.required)?(<.*>)?\\(\\s*${name}\\b`).test(
        declaration.getText(),
      ),
    );
  const queried = movedElements(tag)
    .flatMap((element) => run.directivesOf(element))
    .flatMap(({ declaration }) => declaration.name?.text ?? [])
    .find(isQueried);
  return (
    queried &&
    `A query looks for ${queried}, and might not find it in time inside a tag's template.`
  );
}

function movedElements({ node, isWhole }: Markup): Element[] {
  return (isWhole ? descendants([node]) : [node]).filter((each) => each.kind === 'element');
}

function elementsAround({ parent }: Node | Container): Element[] {
  return parent ? [...(parent.kind === 'element' ? [parent] : []), ...elementsAround(parent)] : [];
}

function referencesOf({ attributes }: Element): string[] {
  return attributes.flatMap(({ name }) => /^(?:#|ref-)(.+)/.exec(name)?.[1] ?? []);
}

/** Whether an interpolation, an attribute's value or a block's parameters may hold a name. */
function isNamedIn(name: string, template: string): boolean {
  const code =
    template.match(/\{\{[^]*?\}\}|[\])*][\w.-]*\s*=\s*("[^"]*"|'[^']*')|@\w[^{;]*/g) ?? [];
  return code.some((each) => each.split(/[^\w$]+/).includes(name));
}
