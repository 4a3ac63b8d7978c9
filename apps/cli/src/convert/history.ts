import { hash } from 'node:crypto';
import { isObject } from '../dictionaries/parse-json';

const PRINT_LENGTH = 8;
/** Each file is a bit of a small integer. */
const MAX_FILES = 30;

export type Text = readonly [key: string, text: string];

/** A file as it went out, or as it was taken back. */
export interface SentFile {
  readonly name: string;
  /** The export that it comes from. */
  readonly round: number;
  /** For a PO file, whether it lay where that export had put it, and so was no copy. */
  readonly isInPlace?: true;
  /** For a PO file that came back, where it lay. All translators' copies have one name. */
  readonly path?: string;
}

export interface StoredHistory {
  /** The oldest first. */
  readonly files: readonly SentFile[];
  /** The fingerprints in a row, under the bits of the files that hold them. */
  readonly texts: Readonly<Record<string, string>>;
}

/** Which texts of one language were in which of the last files that travelled. */
export class History {
  private readonly files: SentFile[];
  private readonly holders = new Map<string, number>();

  constructor({ files, texts }: StoredHistory = { files: [], texts: {} }) {
    this.files = [...files];
    for (const [bits, prints] of Object.entries(texts)) {
      for (let start = 0; start < prints.length; start += PRINT_LENGTH) {
        this.holders.set(prints.slice(start, start + PRINT_LENGTH), Number(bits));
      }
    }
  }

  static isStored(value: unknown): boolean {
    if (!isObject(value) || !Array.isArray(value['files']) || !isObject(value['texts']))
      return false;
    return (
      value['files'].every(isObject) &&
      Object.values(value['texts']).every((each) => typeof each === 'string')
    );
  }

  static holds(stored: StoredHistory | undefined, key: string, text: string): boolean {
    const print = fingerprint(key, text);
    return Object.values(stored?.texts ?? {}).some((prints) => prints.includes(print));
  }

  /** The bits of the files that held a text. */
  holdersOf(key: string, text: string): number {
    return this.holders.get(fingerprint(key, text)) ?? 0;
  }

  /** The bits of the files of this name or, if there is none, of all. */
  named(name: string): number {
    return this.bitsWhere((file) => file.name === name) || this.bitsWhere(() => true);
  }

  /** The bit of the last file of a name that was in its place, if that comes from this export. */
  lastIfOf(name: string, round: number | undefined): number {
    const index = this.files.findLastIndex((file) => file.name === name && file.isInPlace);
    return index >= 0 && this.files[index]?.round === round ? 2 ** index : 0;
  }

  /** Whether a text first showed in a file that came back, and so is a translator's. */
  cameBack(key: string, text: string): boolean {
    const holders = this.holdersOf(key, text);
    const first = this.files.findIndex((_, index) => hasBit(holders, index));
    return first >= 0 && !hasBit(this.exportOf(this.files[first]?.round), first);
  }

  /** The bit of the file that an export wrote. Later ones of its round came back. */
  exportOf(round: number | undefined): number {
    const index = this.files.findIndex((file) => file.round === round);
    return index < 0 ? 0 : 2 ** index;
  }

  ofRound(round: number): number {
    return this.bitsWhere((file) => file.round === round);
  }

  /**
   * What a file that comes back held when it left: the one of its name that shares the most texts
   * with it. A file that was renamed may fit several equally well.
   */
  originOf(
    { name, path }: Pick<SentFile, 'name' | 'path'>,
    texts: readonly Text[],
  ): { bits: number; round: number } {
    const candidates = this.named(name);
    const held = texts.map(([key, text]) => this.holdersOf(key, text));
    const scores = this.files.map((_, index) =>
      hasBit(candidates, index) ? held.filter((bits) => hasBit(bits, index)).length : -1,
    );
    const best = Math.max(...scores);
    const latest = scores.lastIndexOf(best);
    const isNamed = this.files[latest]?.name === name && this.files[latest].path === path;
    const bits = this.bitsWhere((_, index) =>
      isNamed ? index === latest : scores[index] === best,
    );
    return { bits, round: this.files[latest]?.round ?? 0 };
  }

  /** Notes a file that holds `texts`, and what the files `base` all held, but for the `replaced` texts. */
  add(file: SentFile, texts: readonly Text[], base = 0, replaced: readonly Text[] = []): void {
    const bit = 2 ** this.files.length;
    this.files.push(file);
    const gone = new Set(replaced.map(([key, text]) => fingerprint(key, text)));
    for (const [print, bits] of this.holders) {
      if (base && (bits & base) === base && !gone.has(print)) this.holders.set(print, bits | bit);
    }
    for (const print of texts.map(([key, text]) => fingerprint(key, text))) {
      this.holders.set(print, (this.holders.get(print) ?? 0) | bit);
    }
  }

  /** The stored form, which forgets the oldest files when there are too many. */
  pack(): StoredHistory {
    const dropped = Math.max(0, this.files.length - MAX_FILES);
    this.files.splice(0, dropped);
    const groups: Record<number, string[]> = {};
    for (const [print, all] of this.holders) {
      const bits = all >> dropped;
      if (dropped) this.holders.set(print, bits);
      if (bits) (groups[bits] ??= []).push(print);
    }
    const texts = Object.entries(groups).map(([bits, prints]) => [bits, prints.join('')] as const);
    return { files: [...this.files], texts: Object.fromEntries(texts) };
  }

  private bitsWhere(test: (file: SentFile, index: number) => boolean): number {
    return this.files.reduce(
      (bits, file, index) => (test(file, index) ? bits + 2 ** index : bits),
      0,
    );
  }
}

function hasBit(bits: number, index: number): boolean {
  return (bits & (2 ** index)) !== 0;
}

function fingerprint(key: string, text: string): string {
  return hash('sha256', `${key}\0${text}`, 'base64url').slice(0, PRINT_LENGTH);
}
