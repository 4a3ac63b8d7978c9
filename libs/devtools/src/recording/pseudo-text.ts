const PLAIN = 'abcdeghijklnorstuwyzACDEGHIJKLNORSTUWYZ';
const ACCENTED = 'áƀçďéğĥíĵķĺñóřšţúŵýžÁÇĎÉĞĤÍĴĶĹÑÓŘŠŢÚŴÝŽ';

/** Accents text and makes it a third longer, in brackets that show where it is cut off. Markup stays. */
export function pseudoText(text: string): string {
  const accented = text.replace(/<[^<>]*>|&#?\w+;|[a-z]/gi, (part) =>
    part.length === 1 ? (ACCENTED[PLAIN.indexOf(part)] ?? part) : part,
  );
  return text && `[${accented}${' ·'.repeat(Math.ceil(text.length / 6))}]`;
}
