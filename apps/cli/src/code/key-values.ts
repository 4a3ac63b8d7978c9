/** What an expression can give: a text or, if `open`, any text that starts with it. */
export interface KeyValue {
  readonly text: string;
  readonly open: boolean;
  /** The strings of the code that spell parts of the text. */
  readonly literals?: readonly Literal[];
}

/** A stretch of a file. */
export interface Region {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** A string that stands somewhere in a region, and is part of a key. */
export interface Literal extends Region {
  readonly text: string;
  /** Where in the key it starts. */
  readonly offset: number;
  /** Whether it comes through a constant, which other code may use for something else. */
  readonly isShared?: boolean;
}

export const UNKNOWN: readonly KeyValue[] = [{ text: '', open: true }];

const MAX_VALUES = 200;

export function exactly(text: string, region?: Region): KeyValue[] {
  return [
    { text, open: false, literals: region && text ? [{ ...region, text, offset: 0 }] : undefined },
  ];
}

/** The text, if there is only one and it is known in full. */
export function onlyText([value, ...others]: readonly KeyValue[]): string | undefined {
  return value && !value.open && !others.length ? value.text : undefined;
}

/** The values of a concatenation. */
export function concatenate(parts: readonly (readonly KeyValue[])[]): readonly KeyValue[] {
  return parts.reduce((heads, part) => {
    const tails = part.length && heads.length * part.length <= MAX_VALUES ? part : UNKNOWN;
    return heads.flatMap((head) => (head.open ? head : tails.map((tail) => joined(head, tail))));
  }, exactly(''));
}

function joined(head: KeyValue, tail: KeyValue): KeyValue {
  const moved = tail.literals?.map((literal) => ({
    ...literal,
    offset: literal.offset + head.text.length,
  }));
  const literals = moved ? [...(head.literals ?? []), ...moved] : head.literals;
  return { text: head.text + tail.text, open: tail.open, literals };
}

/** A part of a value's text, with the same part of its literals. */
export function sliced({ text, open, literals }: KeyValue, start: number, end: number): KeyValue {
  const parts = literals?.map((literal) => ({
    ...literal,
    text: literal.text.slice(
      Math.max(start - literal.offset, 0),
      Math.max(end - literal.offset, 0),
    ),
    offset: Math.max(literal.offset - start, 0),
  }));
  return { text: text.slice(start, end), open, literals: parts?.filter((literal) => literal.text) };
}

/** The same value, as a constant gives it. */
export function shared(value: KeyValue): KeyValue {
  return { ...value, literals: value.literals?.map((literal) => ({ ...literal, isShared: true })) };
}

/** What the keys of a key template such as `status.%s` start with. */
export function templatePrefix(value: KeyValue): KeyValue {
  const hole = value.text.indexOf('%');
  return hole < 0 ? value : { ...sliced(value, 0, hole), open: true };
}
