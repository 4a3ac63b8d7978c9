import type { BuiltInSyntax } from 'ngx-i18n-store/messages';
import type { DictionaryFolder, Scope } from '../../dictionaries/dictionary-folder';
import { changeDictionary } from '../../dictionaries/edit-dictionary';
import { ancestors } from '../../dictionaries/message-tree';
import type { ReviewMarks } from '../../dictionaries/review-marks';
import type { Proposal } from '../../gate/proposal';
import { keyOfWords } from './names';
import { namesIn } from './names-in';
import { allPieces, namesOf, renamed, type Carried, type Phrase } from './phrase';
import { printMessage } from './print-message';

/** A text that wants a key. */
export interface Wanted {
  /** What its key starts with, unless it has an id. */
  readonly branch: string;
  /** The custom id that `@angular/localize` knows it by. */
  readonly id?: string;
  readonly phrase: Phrase;
  readonly translations: ReadonlyMap<string, Carried>;
}

export interface Entry {
  readonly key: string;
  /** What the message calls a param or a tag. It differs where the message was there before. */
  nameOf(name: string): string;
  /** The languages whose translation the project's syntax cannot hold. */
  readonly unwritten: readonly string[];
}

interface Added {
  readonly text: string;
  readonly needsReview: boolean;
}

/** A key has to stand in a quoted string in an attribute. */
const USABLE_ID = /^[^'"`\\{}&<>\r\n]+$/;

/** Gives texts their keys, and collects the new messages of the root's dictionaries. */
export class MessageBook {
  private readonly added = new Map<string, Map<string, Added>>();
  private readonly branches: Set<string>;
  private readonly source: string;
  private readonly syntax: BuiltInSyntax;

  /** @param ids The custom ids of the code, which no other text may take. */
  constructor(
    private readonly folder: DictionaryFolder,
    private readonly ids: ReadonlySet<string>,
  ) {
    this.source = folder.sourceLanguage;
    this.syntax = folder.scopes[0]?.syntax ?? 'auto';
    this.branches = new Set([...folder.sourceMessages().keys()].flatMap(ancestors));
  }

  /** How many messages each language gains. */
  get counts(): Map<string, number> {
    return new Map([...this.added].map(([language, { size }]) => [language, size]));
  }

  /** `undefined` if the project's syntax cannot hold the text. */
  enter(wanted: Wanted): Entry | undefined {
    // A file for the source language itself holds what its visitors really saw.
    const phrase = wanted.translations.get(this.source)?.phrase ?? wanted.phrase;
    if (this.print(phrase) === undefined) return undefined;
    const translations = [...wanted.translations].filter(([language]) => language !== this.source);

    for (const key of this.candidates(wanted)) {
      const existing = this.text(key, this.source);
      const names =
        existing === undefined ? new Map<string, string>() : namesIn(existing, phrase, this.syntax);
      if (!names) continue;
      const nameOf = (name: string): string => names.get(name) ?? name;
      const texts = translations.map(([language, { phrase, needsReview }]) => {
        return { language, needsReview, text: this.print(renamed(phrase, nameOf)) };
      });
      const differs = texts.some(
        ({ language, text }) => (this.text(key, language) ?? text) !== text,
      );
      // With the same id and source it is the same message, though someone has edited it since.
      if (differs && key !== wanted.id) continue;

      const own = { language: this.source, needsReview: false, text: this.print(phrase) };
      for (const { language, text, needsReview } of [own, ...texts])
        if (text !== undefined) this.add(key, language, { text, needsReview });
      const unwritten = texts
        .filter(({ text }) => text === undefined)
        .map(({ language }) => language);
      return { key, nameOf, unwritten };
    }
    return undefined;
  }

  async changes(marks: ReviewMarks): Promise<Proposal[]> {
    const changes: Proposal[] = [];
    for (const scope of this.folder.scopes) {
      const model = this.folder.file(scope);
      for (const [language, messages] of this.added) {
        const file = this.folder.file(scope, language);
        const set = new Map<string, string>();
        for (const [key, { text, needsReview }] of messages) {
          if (this.homeOf(key).scope !== scope) continue;
          set.set(key.slice(scope.prefix.length), text);
          if (needsReview) marks.mark(file, key.slice(scope.prefix.length), text);
        }
        changes.push(...(await changeDictionary(file, { set, model })));
      }
    }
    return changes;
  }

  private *candidates({ id, branch, phrase }: Wanted): Generator<string> {
    if (id && USABLE_ID.test(id)) yield id;
    const isScope = this.folder.scopes.some(({ prefix }) => prefix === `${branch}.`);
    const start =
      isScope || this.text(branch, this.source) !== undefined ? `${branch}Component` : branch;
    const pieces = allPieces(phrase);
    const words = keyOfWords(pieces.filter((piece) => typeof piece === 'string').join(' '));
    const base = `${start}.${words || keyOfWords(namesOf(phrase).join(' ')) || 'text'}`;
    for (let number = 1; ; number++) {
      const key = number === 1 ? base : `${base}${/\d$/.test(base) ? '_' : ''}${number}`;
      if (!this.branches.has(key) && !this.ids.has(key)) yield key;
    }
  }

  private print(phrase: Phrase): string | undefined {
    return printMessage(phrase, this.syntax);
  }

  private text(key: string, language: string): string | undefined {
    const { scope, local } = this.homeOf(key);
    return (
      this.added.get(language)?.get(key)?.text ?? scope.files.get(language)?.messages.get(local)
    );
  }

  /** A new key goes to the root, which every route has. */
  private homeOf(key: string): { scope: Scope; local: string } {
    const scope = this.folder.hasKey(key)
      ? this.folder.scopeOf(key)
      : (this.folder.scopes[0] as Scope);
    return { scope, local: key.slice(scope.prefix.length) };
  }

  private add(key: string, language: string, message: Added): void {
    if (this.text(key, language) !== undefined) return;
    this.added.set(language, (this.added.get(language) ?? new Map()).set(key, message));
    for (const branch of ancestors(key)) this.branches.add(branch);
  }
}
