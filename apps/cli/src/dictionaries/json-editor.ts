import type { JsonMember, KeyPath } from './json-outline';
import { addToTree, printProperty, printTree, type MessageTree } from './message-tree';

type Splice = readonly [start: number, end: number, text: string];

/** Collects edits to JSON or JSON5 and splices them into its text, leaving all else as it was. */
export class JsonEditor {
  readonly eol: string;
  /** One level of the file's indentation. */
  readonly step: string;
  private readonly splices: Splice[] = [];
  private readonly removed = new Set<JsonMember>();
  private readonly added = new Map<JsonMember, MessageTree>();

  constructor(
    private readonly text: string,
    private readonly root: JsonMember | undefined,
  ) {
    this.eol = text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
    const first = root?.members?.[0];
    this.step = (first && this.leadOf(first.start).slice(this.eol.length)) || '  ';
  }

  replace(member: JsonMember, message: string | null): void {
    this.splices.push([member.valueStart, member.end, JSON.stringify(message)]);
  }

  /** Gives a property another name, in the quotes that it has. */
  rename({ start, valueStart }: JsonMember, name: string): void {
    const [typed = ''] =
      /^("(\\.|[^"\\])*"|'(\\.|[^'\\])*'|[^\s:/]+)/.exec(this.text.slice(start, valueStart)) ?? [];
    const quote = /^["']/.exec(typed)?.[0] ?? '';
    const isPlain = quote ? /^[\w.-]+$/.test(name) : /^[a-z_$][\w$]*$/i.test(name);
    this.splices.push([
      start,
      start + typed.length,
      isPlain ? quote + name + quote : JSON.stringify(name),
    ]);
  }

  remove(member: JsonMember): void {
    this.removed.add(member);
  }

  add(parent: JsonMember, path: KeyPath, message: string | null): void {
    const tree: MessageTree = this.added.get(parent) ?? new Map();
    this.added.set(parent, tree);
    addToTree(tree, path, message);
  }

  apply(): string {
    if (this.root) this.settle(this.root);
    let result = '';
    let done = 0;
    for (const [start, end, text] of this.splices.sort((a, b) => a[0] - b[0])) {
      result += this.text.slice(done, Math.max(done, start)) + text;
      done = Math.max(done, end);
    }
    return result + this.text.slice(done);
  }

  /** Whether a member goes: an object goes with the last of its own members. */
  private isGone(member: JsonMember): boolean {
    if (this.removed.has(member)) return true;
    const { members = [] } = member;
    return members.length > 0 && !this.added.has(member) && members.every((m) => this.isGone(m));
  }

  private settle(parent: JsonMember): void {
    const members = parent.members ?? [];
    const isArray = this.text[parent.valueStart] === '[';
    const additions = this.added.get(parent);
    const trailingComma = members.at(-1)?.comma !== undefined;
    const last = members.findLast((member) => !this.isGone(member));
    // Taking an item out of an array would change the keys of those after it.
    const holdsPlace = (member: JsonMember): boolean =>
      isArray && (additions !== undefined || member.start < (last?.start ?? 0));

    let lastKept: JsonMember | undefined;
    for (const member of members) {
      const gone = this.isGone(member);
      if (gone && !holdsPlace(member)) {
        this.cut(member);
        continue;
      }
      if (gone) this.replace(member, null);
      else if (member.members) this.settle(member);
      lastKept = member;
    }
    if (additions && lastKept && lastKept.comma === undefined) {
      this.splices.push([lastKept.end, lastKept.end, ',']);
    } else if (!additions && !trailingComma && lastKept?.comma !== undefined) {
      this.splices.push([lastKept.comma, lastKept.comma + 1, '']);
    }
    if (additions) this.append(parent, additions, trailingComma);
  }

  private cut({ start, end, comma }: JsonMember): void {
    const lead = this.leadOf(start);
    let after = comma === undefined ? end : comma + 1;
    while (this.text[after] === ' ' || this.text[after] === '\t') after++;
    // The line goes too, unless something else is on it.
    const alone = /[\r\n]/.test(this.text.charAt(after));
    this.splices.push([alone ? start - lead.length : start, after, '']);
  }

  private append(parent: JsonMember, tree: MessageTree, trailingComma: boolean): void {
    const members = parent.members ?? [];
    const ownLead = this.leadOf(parent.start) || this.eol;
    const lead = members[0] ? this.leadOf(members[0].start) : ownLead + this.step;
    const items: string[] = [];
    for (const [name, value] of tree) {
      if (this.text[parent.valueStart] === '{') {
        items.push(printProperty(name, value, lead, this.step));
      } else {
        items[Number(name) - members.length] = printTree(value, lead, this.step);
      }
    }
    const body = Array.from(items, (item = 'null') => lead + item).join(',');
    const close = parent.end - 1;
    let end = close;
    while (/\s/.test(this.text.charAt(end - 1))) end--;
    // With no line break of its own, the new text could land inside a line comment.
    const at = lead ? end : close;
    const tail = (trailingComma ? ',' : '') + (members.length ? '' : ownLead);
    this.splices.push([at, members.length ? at : close, body + tail]);
  }

  /** The line break and indentation before an offset, or `''` if it does not start its line. */
  private leadOf(offset: number): string {
    let start = offset;
    while (this.text[start - 1] === ' ' || this.text[start - 1] === '\t') start--;
    if (this.text[start - 1] !== '\n') return '';
    return this.text.slice(start - (this.text[start - 2] === '\r' ? 2 : 1), offset);
  }
}
