/** A directive of printf, with its position, its name and its conversion. */
const DIRECTIVE = /% *%|%(?:(\d+)\$|(\(\w+\)))?[-+ #0'I]*\d*(?:\.\d+)?[hlLzjt]{0,2}([a-zA-Z])/g;

/**
 * What a format string takes, in the order of its arguments: `%2$d of %1$s` gives `%s`, `%d`. Widths
 * are left out, since a translation may change them, and so are the repeats of a name.
 */
export function printfArguments(text: string): string[] {
  const inOrder: string[] = [];
  const named = new Set<string>();
  for (const [, position, name, letter] of text.matchAll(DIRECTIVE)) {
    const conversion = letter?.replace('i', 'd');
    if (name) named.add(`%${name}${conversion}`);
    else if (conversion)
      inOrder[position ? Math.min(Number(position), 99) - 1 : inOrder.length] = `%${conversion}`;
  }
  return [...Array.from(inOrder, (each = '') => each), ...[...named].sort()];
}

export function describePrintfMismatch(own: string[], expected: string[]): string {
  const list = (all: string[]): string => all.filter(Boolean).join(' ') || 'none';
  return `Its placeholders are ${list(own)}, and those of the source ${list(expected)}. To change their order, number them, as in %2$s; write a percent sign as %%.`;
}
