interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

type Range = Pick<Edit, 'start' | 'end'>;

/** Replacements in a text, by its original offsets. All else stays as it is. */
export class Edits {
  private list: Edit[] = [];

  constructor(readonly original: string) {}

  /** In the order of the text. */
  get all(): readonly Edit[] {
    return this.list.toSorted((a, b) => a.start - b.start || a.end - b.end);
  }

  /** It takes the place of the edits inside it, which `slice` can carry into its text. */
  replace({ start, end }: Range, text: string): void {
    this.list = this.list.filter((edit) => !isInside(edit, { start, end }));
    this.list.push({ start, end, text });
  }

  insert(offset: number, text: string): void {
    this.list.push({ start: offset, end: offset, text });
  }

  /** A stretch of the text with its edits. */
  slice(range: Range): string {
    return this.join(
      this.all.filter((edit) => isInside(edit, range)),
      range,
    );
  }

  apply(): string {
    return this.join(this.all, { start: 0, end: this.original.length });
  }

  private join(edits: readonly Edit[], range: Range): string {
    let text = '';
    let done = range.start;
    for (const edit of edits) {
      text += this.original.slice(done, edit.start) + edit.text;
      done = edit.end;
    }
    return text + this.original.slice(done, range.end);
  }
}

/** An insertion at either end is beside a range, and not in it. */
function isInside(edit: Edit, { start, end }: Range): boolean {
  if (edit.start === edit.end) return edit.start > start && edit.end < end;
  return edit.start >= start && edit.end <= end;
}
