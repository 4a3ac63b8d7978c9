import { XmlElement } from '@rgrove/parse-xml';

/** The prefix of an element's name with its colon, or `''`. */
export function prefixOf({ name }: XmlElement): string {
  return name.slice(0, name.indexOf(':') + 1);
}

/** The name without its prefix. */
export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The children of these names that share the parent's prefix, and so are not an extension's. */
export function children(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  if (!parent) return [];
  const prefix = prefixOf(parent);
  return parent.children.filter(
    (node): node is XmlElement =>
      node instanceof XmlElement && names.includes(localName(node)) && prefixOf(node) === prefix,
  );
}

export function child(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return children(parent, name)[0];
}

/** The elements called `name` below `parent`, looking through the `containers` only. */
export function descendants(parent: XmlElement, name: string, containers: string[]): XmlElement[] {
  return children(parent, name, ...containers).flatMap((element) =>
    localName(element) === name ? element : descendants(element, name, containers),
  );
}

/** The offset just after the start tag. */
export function startTagEnd(text: string, element: XmlElement): number {
  return element.children[0]?.start ?? endTagStart(text, element);
}

/** The offset of the end tag, or the element's end if it closes itself. */
export function endTagStart(text: string, element: XmlElement): number {
  const start = text.lastIndexOf('<', element.end - 1);
  return start === element.start ? element.end : start;
}
