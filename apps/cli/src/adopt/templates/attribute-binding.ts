import * as ng from '@angular/compiler';
import { isCustom } from '../../text/element-kinds';
import type { Element } from '../../text/nodes';
import type { Directive } from '../scripts/directive-index';

const SCHEMA = new ng.DomElementSchemaRegistry();

/**
 * The binding that has the effect of a plain attribute: an input if a directive takes it, and else
 * the attribute itself. `undefined` if there is none.
 */
export function bindingFor(
  name: string,
  element: Element,
  directives: readonly Directive[],
  hasWebComponents: boolean,
): string | undefined {
  if (directives.some((directive) => directive.inputs().includes(name))) return `[${name}]`;
  // A selector sees a plain attribute and an input, but not `[attr.x]`.
  if (directives.some(({ selector }) => selector.includes(`[${name}]`))) return undefined;
  // The directive or component may be in a library that could not be read.
  const isUnknown =
    isCustom(element) && !hasWebComponents && !directives.some(({ isComponent }) => isComponent);
  if ((isUnknown && !name.startsWith('data-')) || /[a-z][A-Z]/.test(name)) return `[${name}]`;
  if (/^ng-(container|template|content)$/.test(element.name)) return undefined;
  const isHtml = !isCustom(element) && !element.isForeign;
  const isReflected =
    /^(title|alt|placeholder)$/.test(name) && SCHEMA.hasProperty(element.name, name, []);
  return isHtml && isReflected ? `[${name}]` : `[attr.${name}]`;
}
