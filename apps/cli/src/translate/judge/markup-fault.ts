import type { MessagePart } from 'ngx-i18n-store/messages';

const TAG = /<(\/?)([a-z][\w:-]*)(?:[\s/][^<>]*)?>/gi;
/** The attributes that people read, and that so may be translated. */
const READ_ATTRIBUTE = /(\s(?:title|alt|placeholder|aria-label)\s*=\s*)("[^"]*"|'[^']*')/gi;
/** Such as `<your name>`, which is text. */
const MERE_BRACKETS = /^<[^=/]*>$/;

/** What `check` lets a person do to tags and a machine must not: add one, edit one, or cross two. */
export function markupFault(own: MessagePart[], source: MessagePart[]): string | undefined {
  const [tags, expected] = [tagsIn(textOf(own)), tagsIn(textOf(source))];
  const paired = new Set(expected.flatMap((tag) => /^<\/([\w:-]+)/.exec(tag)?.[1] ?? []));
  const isText = (tag: string): boolean => MERE_BRACKETS.test(tag) && !paired.has(tag.slice(1, -1));
  const mayBeText = expected.some(isText);
  const added = tags.find((tag) => !expected.includes(tag) && !(mayBeText && isText(tag)));
  if (added) return `It has the tag ${added}, which the source lacks.`;
  const lost = expected.find((tag) => !tags.includes(tag) && !isText(tag));
  if (lost) return `It lacks the tag ${lost}, which the source has.`;
  const emptied = emptyElements(own).find((name) => !emptyElements(source).includes(name));
  if (emptied) return `Its <${emptied}> is empty, where the source has text in it.`;
  if (hasBrace(own) && !hasBrace(source)) return 'It has a brace that belongs to no param.';
  const isNested = (parts: MessagePart[]): boolean => openAfter(parts, [], paired)?.length === 0;
  if (isNested(source) && !isNested(own))
    return 'Its tags do not close in the order that they open.';
  return undefined;
}

/** The names of the tags that a text closes. */
export function tagNames(text: string): string[] {
  return Array.from(text.matchAll(TAG), ([, slash, name]) => (slash ? `<${name}>` : [])).flat();
}

function emptyElements(parts: readonly MessagePart[]): string[] {
  return Array.from(textOf(parts).matchAll(/<([\w:-]+)[^<>]*>\s*<\/\1>/g), ([, name = '']) => name);
}

function hasBrace(parts: readonly MessagePart[]): boolean {
  return parts.some((part) =>
    typeof part === 'string'
      ? /[{}]/.test(part)
      : [...(part.branches?.values() ?? [])].some(hasBrace),
  );
}

function textOf(parts: readonly MessagePart[]): string {
  const texts = parts.map((part) => {
    if (typeof part === 'string') return part;
    return part.branches ? [...part.branches.values()].map(textOf).join('\n') : part.raw;
  });
  return texts.join('');
}

function tagsIn(text: string): string[] {
  return (text.match(TAG) ?? [])
    .map((tag) =>
      tag
        .replace(READ_ATTRIBUTE, '$1"…"')
        .replace(/\s+/g, ' ')
        .replace(/ ?\/?>$/, '>'),
    )
    .filter((tag) => !/^<\/?br>$/i.test(tag));
}

/** The tags that are open after some parts, or `undefined` if they cross in any branch. */
function openAfter(
  parts: readonly MessagePart[],
  before: readonly string[],
  paired: ReadonlySet<string>,
): string[] | undefined {
  const at = parts.findIndex((part) => typeof part !== 'string' && part.branches);
  const open = [...before];
  for (const [, slash, name = ''] of textOf(at < 0 ? parts : parts.slice(0, at)).matchAll(TAG)) {
    if (!paired.has(name)) continue;
    if (!slash) open.push(name);
    else if (open.pop() !== name) return undefined;
  }
  const choice = parts[at];
  if (typeof choice !== 'object') return open;
  const ends = [...(choice.branches?.values() ?? [])].map((each) => openAfter(each, open, paired));
  const [first] = ends;
  const agree = first && ends.every((end) => end?.join() === first.join());
  return agree ? openAfter(parts.slice(at + 1), first, paired) : undefined;
}
