/** The tags that Angular gives a name of their own. `SUBSTRIPT` is its spelling. */
const TAG_NAMES: Readonly<Record<string, string>> = {
  a: 'LINK',
  b: 'BOLD_TEXT',
  br: 'LINE_BREAK',
  em: 'EMPHASISED_TEXT',
  h1: 'HEADING_LEVEL1',
  h2: 'HEADING_LEVEL2',
  h3: 'HEADING_LEVEL3',
  h4: 'HEADING_LEVEL4',
  h5: 'HEADING_LEVEL5',
  h6: 'HEADING_LEVEL6',
  hr: 'HORIZONTAL_RULE',
  i: 'ITALIC_TEXT',
  li: 'LIST_ITEM',
  link: 'MEDIA_LINK',
  ol: 'ORDERED_LIST',
  p: 'PARAGRAPH',
  q: 'QUOTATION',
  s: 'STRIKETHROUGH_TEXT',
  small: 'SMALL_TEXT',
  sub: 'SUBSTRIPT',
  sup: 'SUPERSCRIPT',
  tbody: 'TABLE_BODY',
  td: 'TABLE_CELL',
  tfoot: 'TABLE_FOOTER',
  th: 'TABLE_HEADER_CELL',
  thead: 'TABLE_HEADER',
  tr: 'TABLE_ROW',
  tt: 'MONOSPACED_TEXT',
  u: 'UNDERLINED_TEXT',
  ul: 'UNORDERED_LIST',
};

const VOID_TAG = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

export interface Tag {
  readonly name: string;
  readonly role: 'start' | 'end' | 'void';
}

/** Takes a tag such as `<a href="…">` apart. */
export function readTag(raw: string): Tag {
  const name = /[^\s/<>]+/.exec(raw)?.[0].toLowerCase() ?? '';
  return { name, role: raw[1] === '/' ? 'end' : VOID_TAG.test(name) ? 'void' : 'start' };
}

export function placeholderOfTag({ name, role }: Tag): string {
  const base = Object.hasOwn(TAG_NAMES, name) ? TAG_NAMES[name] : `TAG_${name.toUpperCase()}`;
  return { start: 'START_', end: 'CLOSE_', void: '' }[role] + base;
}

export function tagOfPlaceholder(placeholder: string): Tag | undefined {
  const [, side, base = ''] = /^(START_|CLOSE_)?([\w:.-]*?)(?:_\d+)?$/.exec(placeholder) ?? [];
  const name = base.startsWith('TAG_')
    ? base.slice(4).toLowerCase().replaceAll('_', '-')
    : Object.keys(TAG_NAMES).find((tag) => TAG_NAMES[tag] === base);
  if (!name || (!side && !VOID_TAG.test(name))) return undefined;
  return { name, role: side === 'START_' ? 'start' : side ? 'end' : 'void' };
}

/** A name as `$localize`, XMB and XTB spell it: `START_TAG_MAT-ICON` has an underscore there. */
export function publicName(name: string): string {
  return name.toUpperCase().replace(/[^A-Z0-9_]/g, '_');
}

/** Names placeholders as Angular does: equal ones share a name, and the others are numbered. */
export class PlaceholderNames {
  private readonly bySignature = new Map<string, string>();
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  shared(base: string, signature: string): string {
    const key = `${base} ${signature}`;
    const name = this.bySignature.get(key) ?? this.unique(base);
    this.bySignature.set(key, name);
    return name;
  }

  unique(base: string): string {
    for (let count = this.counts.get(base) ?? 0; ; count++) {
      const name = count ? `${base}_${count}` : base;
      if (this.taken.has(name)) continue;
      this.counts.set(base, count + 1);
      return name;
    }
  }
}
