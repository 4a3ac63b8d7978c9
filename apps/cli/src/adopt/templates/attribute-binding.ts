import * as ng from '@angular/compiler';
import { isCustom } from '../../text/element-kinds';
import type { AttributeText } from '../../text/passages';
import type { Run } from '../run';

const SCHEMA = new ng.DomElementSchemaRegistry();

/**
 * The binding that has the effect of a plain attribute: an input if a directive takes it, and else
 * the attribute itself. `undefined` if there is none.
 */
export function bindingFor({ attribute, element }: AttributeText, run: Run): string | undefined {
  const { name, parts } = attribute;
  // With an interpolation it is a binding already.
  if (parts.some(({ kind }) => kind === 'interpolation')) return `[${name}]`;
  const directives = run.directivesOf(element);
  const injects = new RegExp(`(Attribute(Token)?\\(|attribute: )['"]${name}['"]`);
  if (directives.some(({ declaration }) => injects.test(declaration.getText()))) return undefined;
  if (directives.some((directive) => directive.inputs().includes(name))) return `[${name}]`;
  // A selector sees a plain attribute and an input, but not `[attr.x]`.
  if (directives.some(({ selector }) => selector.includes(`[${name}]`))) return undefined;
  // The directive or component may be in a library that could not be read.
  const isUnknown =
    isCustom(element) &&
    !run.sources.hasWebComponents &&
    !directives.some(({ isComponent }) => isComponent);
  if ((isUnknown && !name.startsWith('data-')) || /[a-z][A-Z]/.test(name)) return `[${name}]`;
  if (/^ng-(container|template|content)$/.test(element.name)) return undefined;
  const isHtml = !isCustom(element) && !element.isForeign;
  const isReflected =
    /^(title|alt|placeholder)$/.test(name) && SCHEMA.hasProperty(element.name, name, []);
  return isHtml && isReflected ? `[${name}]` : `[attr.${name}]`;
}
