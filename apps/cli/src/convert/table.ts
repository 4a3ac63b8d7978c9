import type { Content, Unit, UnitState } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import type { DictionaryFile } from '../dictionaries/dictionary-file';
import { areRelated } from '../languages/language-tag';
import { Languages, mapRemedy, type LanguageMap, type TagContext } from '../languages/languages';

/** The note on a unit whose source is empty only because XLIFF cannot leave it out. */
export const NO_SOURCE = 'The source language has no text for this key.';

/** One message in one language. */
export interface Cell {
  readonly message: string;
  /** For a message from a catalogue: its content, with placeholders as that file names them. */
  readonly content?: Content;
  /** The message with its nested plurals put in, where Angular keeps them in units of their own. */
  readonly inlined?: string;
  readonly state?: UnitState;
  readonly file: string;
  /** Its line in the file, or its place in full. */
  readonly at: number | string;
}

export type Details = Pick<
  Unit,
  'meaning' | 'description' | 'notes' | 'locations' | 'name' | 'translatable' | 'bracesAreText'
>;

export interface Row {
  readonly key: string;
  details: Details;
  /** By language. An untranslated message has no cell. */
  readonly cells: Map<string, Cell>;
}

/** A text of the input that is not taken. */
export interface LeftOut {
  readonly place: string;
  readonly key: string;
  readonly language: string;
  readonly reason: string;
}

/** What every format is read into and written from: a row for a key, a column for a language. */
export class Table {
  /** The language that an input calls its source, if any does. */
  sourceLanguage?: string;
  readonly languages: string[] = [];
  readonly rows = new Map<string, Row>();
  readonly warnings: string[] = [];
  readonly leftOut: LeftOut[] = [];
  /** The texts of dictionaries that stay as they are, and get or lose their mark for review. */
  readonly flagged: { key: string; language: string }[] = [];
  readonly approved: { key: string; language: string }[] = [];
  /** A dictionary among the inputs, whose nesting a new JSON file follows. */
  model?: DictionaryFile;
  /** The languages that were taken for a tag which may well mean another variety, with that tag. */
  readonly guesses = new Map<string, string>();
  /** What each PO file that was read says of the export that last changed it, by path. */
  readonly stamps = new Map<string, string | undefined>();
  /** Whether a text went out with an export. Of two for one key, the other is then the edit. */
  wasSent?: (language: string, key: string, text: string) => boolean;
  /** Places what an input calls a language among those that the destination has. */
  readonly resolver: Languages;

  constructor(known: readonly string[], map?: LanguageMap) {
    this.resolver = new Languages(known, map);
  }

  /** Adds a column if it is new, and gives the language as the table spells it. */
  column(language: string): string {
    const spelt = new Languages([...this.languages, ...this.resolver.own]).named(language);
    if (!this.languages.includes(spelt)) this.languages.push(spelt);
    return spelt;
  }

  /** Adds the column for a tag from outside, and says so where its language is not plain to see. */
  place(tag: string, context: TagContext): string {
    const { resolver } = this;
    const found = resolver.find(tag, context);
    const isNew = !this.languages.includes(found ?? tag);
    if (found && resolver.isGuess(tag, found)) {
      this.guesses.set(found, tag);
      if (isNew)
        this.warnings.push(
          `${context.where}: "${tag}" is taken for "${found}". If it is a language of its own, add it to "languages" in the config.`,
        );
    }
    const relative = resolver.own.find((own) => areRelated(own, tag));
    if (!found && isNew && resolver.own.length > 1) {
      const remedy = relative ? mapRemedy(tag, relative) : `Map it to false in "languageMap".`;
      this.warnings.push(
        `${context.where}: "${tag}" becomes a language of its own. If it is none: ${remedy}`,
      );
    }
    return this.column(found ?? tag);
  }

  row(key: string): Row {
    let row = this.rows.get(key);
    if (!row) this.rows.set(key, (row = { key, details: {}, cells: new Map() }));
    return row;
  }

  set(key: string, language: string, cell: Cell): void {
    const { cells } = this.row(key);
    const earlier = cells.get(language);
    if (!earlier) cells.set(language, cell);
    if (!earlier || earlier.message === cell.message) return;
    const [isOld, wasOld] = [cell, earlier].map(({ message }) =>
      this.wasSent?.(language, key, message),
    );
    if (isOld === wasOld) {
      throw new I18nError(
        'ambiguous-input',
        `${placeOf(cell)}: "${key}" has another text in "${language}" at ${placeOf(earlier)}. Make the two agree, or convert one file at a time.`,
      );
    }
    if (wasOld) cells.set(language, cell);
  }
}

export function placeOf({ file, at }: Pick<Cell, 'file' | 'at'>): string {
  return typeof at === 'number' ? `${file}:${at}` : at;
}

/** A cell's message as a dictionary holds it. */
export function textOf({ inlined, message }: Cell): string {
  return inlined ?? message;
}
