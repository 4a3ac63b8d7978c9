import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { flattenFile, type DictionaryFile } from '../dictionaries/dictionary-file';
import type { DictionaryFolder, Scope } from '../dictionaries/dictionary-folder';
import { parseJson } from '../dictionaries/parse-json';
import { portablePath } from '../files/portable-path';
import { decodeText } from '../files/text-file';
import type { Proposal } from '../gate/proposal';
import { isPseudoLanguage, localeOf } from '../languages/language-tag';
import { findOutdated, sourcePrint, type RecordedDictionary } from './find-outdated';
import { fingerprint } from './fingerprint';
import { RecordFile, type Entry, type Section } from './record-file';

type Messages = ReadonlyMap<string, string>;

/** Stands for the source as it will be after this run. */
const CURRENT = '';

/**
 * JSON does not hold the source of a translation, so this records which one each was made for. A
 * translation is outdated while it is as recorded and its source is not.
 */
export class SourceRecord {
  /** What this run knows better than the record: by file and key, the fingerprint of a source. */
  private readonly notes = new Map<string, Map<string, string>>();
  private readonly outdatedByPath = new Map<string, Messages>();

  private constructor(
    private readonly projectFolder: string,
    private readonly stored: RecordFile,
  ) {}

  static async read(projectFolder: string): Promise<SourceRecord> {
    return new SourceRecord(projectFolder, await RecordFile.read(projectFolder));
  }

  /** The record as it is on the disk now, with the notes of this run. For the end of a long one. */
  async readAgain(): Promise<SourceRecord> {
    const fresh = await SourceRecord.read(this.projectFolder);
    for (const [path, notes] of this.notes) fresh.notes.set(path, notes);
    return fresh;
  }

  get exists(): boolean {
    return this.stored.exists;
  }

  /** The outdated keys of a dictionary, each with the fingerprint of the source that it was made for. */
  outdated(folder: DictionaryFolder, scope: Scope, language: string): Messages {
    if (!this.exists) return new Map();
    const { path } = folder.file(scope, language);
    if (!this.outdatedByPath.has(path)) {
      const files = folder.scopes.map((each) => folder.file(each, language));
      const dictionaries = folder.scopes.map((each) =>
        this.recorded(folder, each, language, ({ messages }) => messages),
      );
      const found = findOutdated(dictionaries, this.homeless(folder, files));
      files.forEach((file, index) => this.outdatedByPath.set(file.path, found[index] as Messages));
    }
    return this.outdatedByPath.get(path) as Messages;
  }

  /** Notes that a key's translation, as this run leaves it, fits its source. */
  settle(file: DictionaryFile, key: string): void {
    this.note(file, key, CURRENT);
  }

  /** Notes that it was made for the source that has this fingerprint. */
  note({ path }: DictionaryFile, key: string, source: string): void {
    this.notes.set(path, (this.notes.get(path) ?? new Map<string, string>()).set(key, source));
  }

  /**
   * The change that brings the record up to the dictionaries, as `proposals` will leave them. A
   * translation that it did not know is taken to fit the source that it stands beside.
   * @param only The languages to bring up to date, if there is a record already.
   */
  async changes(
    folder: DictionaryFolder | undefined,
    proposals: readonly Proposal[],
    only?: readonly string[],
  ): Promise<Proposal[]> {
    if (!folder) return [];
    const started = proposals.flatMap(({ path }) => folder.languageOfNewFile(path) ?? []);
    const languages = [...new Set([...folder.languages, ...started])].filter(
      (language) =>
        language !== folder.sourceLanguage &&
        !isPseudoLanguage(language) &&
        (!only || !this.exists || only.includes(language)),
    );
    const sources = await proposedMessages(folder, folder.sourceLanguage, proposals);
    for (const language of languages) {
      const proposed = new Map([
        ...sources,
        ...(await proposedMessages(folder, language, proposals)),
      ]);
      this.update(folder, language, ({ path, messages }) => proposed.get(path) ?? messages);
    }
    const written = new Set(proposals.map(({ path }) => path));
    for (const section of this.stored.sections) {
      const path = portablePath(this.projectFolder, section.file);
      if (!existsSync(path) && !written.has(path)) this.stored.set(section, []);
    }
    return this.stored.changes();
  }

  private update(
    folder: DictionaryFolder,
    language: string,
    messagesOf: (file: DictionaryFile) => Messages,
  ): void {
    const files = folder.scopes.map((scope) => folder.file(scope, language));
    const all = folder.scopes.map((scope) => this.recorded(folder, scope, language, messagesOf));
    const outdated = findOutdated(all, this.homeless(folder, files));
    folder.scopes.forEach((scope, index) => {
      const file = files[index] as DictionaryFile;
      const { messages, sources, entries } = all[index] as RecordedDictionary;
      const earlierSources = folder.file(scope).messages;
      const entryOf = (key: string): Entry | [] => {
        const message = messages.get(key);
        const source = sourcePrint(key, sources);
        if (!message?.trim() || source === undefined) return [];
        const noted = this.notes.get(file.path)?.get(key) ?? outdated[index]?.get(key);
        // This very run may reword the source of a translation that it does not touch.
        const isUntouched = noted === undefined && message === file.messages.get(key);
        const beside = (isUntouched && sourcePrint(key, earlierSources)) || source;
        return { key, source: noted || beside, translation: fingerprint(message) };
      };
      // A source that is gone may come back in other words.
      const waiting = entries.filter(
        ({ key }) => messages.has(key) && sourcePrint(key, sources) === undefined,
      );
      const keys = [...new Set([...sources.keys(), ...messages.keys()])];
      this.stored.set(this.sectionOf(folder, file), [...keys.flatMap(entryOf), ...waiting]);
    });
  }

  private recorded(
    folder: DictionaryFolder,
    scope: Scope,
    language: string,
    messagesOf: (file: DictionaryFile) => Messages,
  ): RecordedDictionary {
    const file = folder.file(scope, language);
    return {
      messages: messagesOf(file),
      sources: messagesOf(folder.file(scope)),
      entries: this.stored.entriesOf(this.sectionOf(folder, file)),
    };
  }

  /** The entries for files that are gone and had the name of one of these, as after a folder moved. */
  private homeless(folder: DictionaryFolder, files: readonly DictionaryFile[]): Entry[] {
    const nameOf = ({ file, sourceLanguage }: Section): string =>
      `${posix.parse(file).name} ${sourceLanguage}`;
    const names = new Set(files.map((file) => nameOf(this.sectionOf(folder, file))));
    return this.stored.sections
      .filter((section) => names.has(nameOf(section)))
      .filter(({ file }) => !existsSync(portablePath(this.projectFolder, file)))
      .flatMap((section) => this.stored.entriesOf(section));
  }

  private sectionOf({ sourceLanguage }: DictionaryFolder, { path }: DictionaryFile): Section {
    return {
      file: posix.relative(this.projectFolder, path),
      sourceLanguage: localeOf(sourceLanguage)?.language ?? sourceLanguage,
    };
  }
}

/** The messages that a run's changes give the dictionaries of one language, by path. */
async function proposedMessages(
  folder: DictionaryFolder,
  language: string,
  proposals: readonly Proposal[],
): Promise<Map<string, Messages>> {
  const paths = new Set(folder.scopes.map((scope) => folder.file(scope, language).path));
  const proposed = new Map<string, Messages>();
  for (const { path, bytes, encoding } of proposals.filter((each) => paths.has(each.path))) {
    const value = bytes ? parseJson(await decodeText(path, bytes, encoding)) : {};
    proposed.set(path, flattenFile(path, value));
  }
  return proposed;
}
