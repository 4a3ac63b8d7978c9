import type * as ng from '@angular/compiler';
import type { Container, Element } from '../../text/nodes';
import { parseCode } from '../../text/parse-code';

/** What a template's variable holds. */
export type Local =
  | { readonly kind: 'counter' | 'unknown' }
  /** An `alias` is that of an `@if`, and so is never empty. */
  | { readonly kind: 'value' | 'alias' | 'item'; readonly of?: ng.AST; readonly place?: Container };

const COUNTER = /^\$?(index|count)$/;

/** The variable of that name at a place of a template, or `undefined` for a member of the component. */
export function findLocal(name: string, place: Container | undefined): Local | undefined {
  if (!place)
    return name.startsWith('$') ? { kind: COUNTER.test(name) ? 'counter' : 'unknown' } : undefined;
  for (const node of place.children) {
    if (node.kind === 'other' && node.declares?.name === name)
      return { kind: 'value', of: node.declares.code.ast, place };
  }
  const clauses = clausesOf(place);
  const [first = ''] = clauses;
  const loop = /^(?:let\s+)?([\w$]+)\s+of\s+([^]+)$/.exec(first);
  if (loop?.[1] === name)
    return { kind: 'item', of: parseCode(loop[2] ?? ''), place: place.parent };

  for (const clause of clauses) {
    const [, left = '', alias] = /^([^]*?)(?:^|\s)as\s+([\w$]+)$/.exec(clause) ?? [];
    if (alias === name && COUNTER.test(left.trim())) return { kind: 'counter' };
    if (alias === name)
      return isCondition(place)
        ? { kind: 'alias', of: parseCode(left || first), place: place.parent }
        : { kind: 'unknown' };
    for (const [, own, value = ''] of clause.matchAll(
      /(?:^let\s+|,\s*)([\w$]+)(?:\s*=\s*([\w$]+))?/g,
    ))
      if (own === name && clause.startsWith('let'))
        return { kind: COUNTER.test(value) ? 'counter' : 'unknown' };
  }
  const isDeclared =
    place.kind === 'element' && place.attributes.some((each) => each.name === `let-${name}`);
  return isDeclared ? { kind: 'unknown' } : findLocal(name, place.parent);
}

/** The conditions that hold at a place, and all others that the compiler may narrow a type by. */
export function conditionsAt(place: Container | undefined): { holding: string[]; all: string[] } {
  if (!place) return { holding: [], all: [] };
  const outer = conditionsAt(place.parent);
  const [own = ''] = clausesOf(place);
  const holds = isCondition(place) && !/\|\||\?\s/.test(own);
  const earlier = place.kind === 'block' ? place.earlier.flatMap(clausesOf) : [];
  const isLoop = /^(let\s+)?[\w$]+\s+of\s/.test(own);
  return {
    holding: [...outer.holding, ...(holds ? own.split('&&').map((part) => part.trim()) : [])],
    all: [...outer.all, ...earlier, ...(isLoop ? [] : [own])],
  };
}

function isCondition(place: Container): boolean {
  if (place.kind === 'block') return /^(else\s+)?if$/.test(place.name);
  return place.kind === 'element' && structuralAttribute(place)?.name === '*ngIf';
}

function clausesOf(place: Container): string[] {
  if (place.kind === 'block') return place.parameters.map(({ text }) => text);
  const value = place.kind === 'element' ? structuralAttribute(place)?.value : undefined;
  return value?.split(';').map((clause) => clause.trim()) ?? [];
}

function structuralAttribute({ attributes }: Element): Element['attributes'][number] | undefined {
  return attributes.find(({ name }) => name.startsWith('*') || name === '[ngIf]');
}
