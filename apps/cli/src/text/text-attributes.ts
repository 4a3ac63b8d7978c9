import { hasWords } from './has-words';
import { attributeOf, descendants, type Element, type Root } from './nodes';

const READ_ATTRIBUTES = ['title', 'placeholder', 'alt', 'aria-label'];
const TECHNICAL =
  /^([[(*#]|i18n|data-|let-|form[A-Z]|translate|(id|class|style|name|value|for|type|d|href|src|role|font-family)$)/;

/** Whether people read an attribute, or what is bound to it. */
export function isTextAttribute(
  element: Element,
  typedName: string,
  extra: readonly string[],
): boolean {
  const name = typedName.replace(/^(\[|bind-)?(attr\.)?|\]$/g, '');
  return READ_ATTRIBUTES.includes(name) || extra.includes(name) || isLabel(element, name);
}

/** The name of each other attribute whose value reads like text, as that of a component's `label` does. */
export function likelyTextAttributes({ children }: Root, extra: readonly string[]): string[] {
  return descendants(children)
    .filter((node) => node.kind === 'element')
    .flatMap((element) =>
      element.attributes
        .filter(({ name }) => !TECHNICAL.test(name) && !attributeOf(element, `i18n-${name}`))
        .filter(({ name }) => !isTextAttribute(element, name, extra))
        .filter(({ value }) => /^(\p{Lu}\p{Ll}*(\P{L}|$)|\p{Lo})/u.test(value) && hasWords(value))
        .map(({ name }) => name),
    );
}

/** Attributes that the browser shows as the text of their element. */
function isLabel(element: Element, name: string): boolean {
  if (/^(textContent|innerText)$/.test(name)) return true;
  if (name === 'label') return element.name === 'optgroup' || element.name === 'option';
  const type = attributeOf(element, 'type')?.value ?? '';
  return name === 'value' && element.name === 'input' && /^(submit|button|reset)$/.test(type);
}
