import { Fragments } from './fragments';
import { concatenate, type KeyValue } from './key-values';

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A key that the code names in full. */
export interface KeyUse extends Place {
  readonly key: string;
  /** Whether the key may also stand for all those below it, as in `translateTree`. */
  readonly tree: boolean;
  /** The Transloco scope that it is looked up in, or `''` for one that cannot be told. */
  readonly scope?: string;
}

/** A key that is known only at run time. */
export interface DynamicKey extends Place {
  readonly expression: string;
  /** What every key that it can give starts with. */
  readonly prefix: string;
  readonly scope?: string;
}

/** One way in which the code spells a key, or the start of one. */
export interface Spelling extends Place {
  readonly value: KeyValue;
  readonly expression: string;
  readonly scope?: string;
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

/** All that the code says about translations. */
export class Findings {
  files = 0;
  readonly keys: KeyUse[] = [];
  readonly dynamic: DynamicKey[] = [];
  /** Unlike `keys`, it has each use, however many stand in one line. */
  readonly spellings: Spelling[] = [];
  readonly sourceTexts: SourceTextUse[] = [];
  readonly scopes: ScopeUse[] = [];
  /** The files in which Angular's own extractor finds messages. */
  readonly localized = new Set<string>();
  /** Every string literal. One that spells a key may reach a pipe through a variable. */
  readonly literals = new Set<string>();
  readonly fragments = new Fragments();
  /** For each template that seems to use keys and does not parse, its place and the error. */
  readonly unparsed: string[] = [];
  usesTransloco = false;
  readonly translocoScopes: { readonly name: string; readonly alias?: string }[] = [];
  private readonly seen = new Set<string>();

  add(
    values: readonly KeyValue[],
    place: Place,
    expression: string,
    { tree = false, scope }: Partial<Pick<KeyUse, 'tree' | 'scope'>> = {},
  ): void {
    for (const value of values) {
      const { text, open } = value;
      this.spellings.push({ ...place, value, expression, scope });
      const id = JSON.stringify([place, text, open, open ? !text && expression : tree, scope]);
      // A marker inside another call is met twice.
      if (this.seen.has(id)) continue;
      this.seen.add(id);
      if (open) this.dynamic.push({ ...place, expression, prefix: text, scope });
      else if (text) this.keys.push({ ...place, key: text, tree, scope });
    }
  }

  addLiteral(text: string): void {
    this.literals.add(text);
    this.fragments.addLiteral(text);
  }

  /** @param parts The values of each part of a text that the code builds. */
  addConcatenation(parts: readonly (readonly KeyValue[])[]): void {
    const whole = concatenate(parts);
    for (const { text, open } of whole) if (!open) this.literals.add(text);
    this.fragments.addConcatenation(
      parts,
      whole.filter(({ open }) => open),
    );
  }
}
