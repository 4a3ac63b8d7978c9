export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A key that the code names in full. */
export interface KeyUse extends Place {
  readonly key: string;
  /** Whether the key may also stand for all those below it, as in `translateTree`. */
  readonly tree: boolean;
}

/** A key that is known only at run time. */
export interface DynamicKey extends Place {
  readonly expression: string;
  /** What every key that it can give starts with. */
  readonly prefix: string;
}

/** A call of `i18n()`. */
export interface SourceTextUse extends Place {
  readonly value: string;
  readonly id?: string;
  readonly meaning?: string;
  readonly description?: string;
}

/** A scope as the code provides it. */
export interface ScopeUse extends Place {
  readonly name: string;
  readonly namespace?: string | false;
  readonly hasLoader: boolean;
}

/** What an expression can give: a text or, if `open`, any text that starts with it. */
export interface KeyValue {
  readonly text: string;
  readonly open: boolean;
}

export const UNKNOWN: readonly KeyValue[] = [{ text: '', open: true }];

const MAX_VALUES = 200;

export function exactly(text: string): KeyValue[] {
  return [{ text, open: false }];
}

/** The values of a concatenation. */
export function concatenate(parts: readonly (readonly KeyValue[])[]): readonly KeyValue[] {
  return parts.reduce((heads, part) => {
    const tails = part.length && heads.length * part.length <= MAX_VALUES ? part : UNKNOWN;
    return heads.flatMap((head) =>
      head.open ? head : tails.map(({ text, open }) => ({ text: head.text + text, open })),
    );
  }, exactly(''));
}

/** What the keys of a key template such as `status.%s` start with. */
export function templatePrefix({ text, open }: KeyValue): KeyValue {
  const hole = text.indexOf('%');
  return hole < 0 ? { text, open } : { text: text.slice(0, hole), open: true };
}

/** All that the code says about translations. */
export class Findings {
  files = 0;
  readonly keys: KeyUse[] = [];
  readonly dynamic: DynamicKey[] = [];
  readonly sourceTexts: SourceTextUse[] = [];
  readonly scopes: ScopeUse[] = [];
  /** The files in which Angular's own extractor finds messages. */
  readonly localized = new Set<string>();
  /** Every string literal. One that spells a key may reach a pipe through a variable. */
  readonly literals = new Set<string>();
  private readonly seen = new Set<string>();

  add(values: readonly KeyValue[], place: Place, expression: string, tree = false): void {
    for (const { text, open } of values) {
      const id = JSON.stringify([place, text, open, open ? !text && expression : tree]);
      // A marker inside another call is met twice.
      if (this.seen.has(id)) continue;
      this.seen.add(id);
      if (open) this.dynamic.push({ ...place, expression, prefix: text });
      else if (text) this.keys.push({ ...place, key: text, tree });
    }
  }
}
