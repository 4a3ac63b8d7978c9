import type { Content, Placeholder } from 'ngx-i18n-store/formats';

const NO_TRANSLATE =
  /^<(code(?=[\s>])|[a-z][\w-]*(?=\s[^>]*?(?:\btranslate\s*=\s*["']?no\b|\bnotranslate\b)))/i;

/**
 * Takes out of a run the text that must stay as it is: what the catalogue protects, and what stands
 * in `<code>` or an element with `translate="no"`. Each such stretch becomes a placeholder, which is noted in
 * `hidden` with its text.
 */
export function hideProtected(
  run: Content,
  protectedTexts: readonly string[],
  hidden: Map<Placeholder | string, string>,
): Content {
  const hide = (text: string): Placeholder => {
    const standIn = { name: 'PROTECTED', text };
    hidden.set(standIn, text);
    return standIn;
  };
  const alternatives = protectedTexts
    .toSorted((a, b) => b.length - a.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const pattern = alternatives.length ? new RegExp(`(${alternatives.join('|')})`) : undefined;

  let element: string | undefined;
  let depth = 0;
  return run.flatMap((part): Content => {
    if (typeof part === 'string') {
      if (depth) return [hide(part)];
      return pattern ? part.split(pattern).map((text, i) => (i % 2 ? hide(text) : text)) : [part];
    }
    const tag = part.text ?? '';
    if (!depth) element = NO_TRANSLATE.exec(tag)?.[1]?.toLowerCase();
    const [, slash, name] = /^<(\/?)([\w-]+)/.exec(tag) ?? [];
    if (element && name?.toLowerCase() === element && !tag.endsWith('/>')) depth += slash ? -1 : 1;
    return [part];
  });
}
