import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The languages of a visit, by the part that each plays. */
export interface Languages {
  readonly fallback: string;
  readonly visited: string;
  /** The language that the visitor switches to. */
  readonly next: string;
}

/** An application's dictionaries, one for each of its languages. */
export interface Dictionaries {
  readonly origin: string;
  readonly languages: Languages;
  readonly byLanguage: Readonly<Record<string, object>>;
}

interface CorpusEntry {
  readonly origin: string;
  readonly folder: string;
  readonly files: Readonly<Record<string, string>>;
  readonly languages: Languages;
  /** Whether it spells a param `{name}`, which the peers read only with an add-on. */
  readonly hasIcuParams: boolean;
  /** The size of the generated data that stands in for it. */
  readonly messages: number;
}

// Latin scripts only, so that no time goes into a search for fonts.
const CORPUS = {
  thingsboard: {
    origin: 'ThingsBoard',
    folder: 'mustache-json/thingsboard',
    files: {
      en: 'locale.constant-en_US.json',
      fr: 'locale.constant-fr_FR.json',
      pl: 'locale.constant-pl_PL.json',
    },
    languages: { fallback: 'en', visited: 'fr', next: 'pl' },
    hasIcuParams: false,
    messages: 10_000,
  },
  mattermost: {
    origin: 'Mattermost',
    folder: 'icu-json/mattermost-mobile',
    files: { en: 'en.json', fr: 'fr.json', pl: 'pl.json' },
    languages: { fallback: 'en', visited: 'pl', next: 'fr' },
    hasIcuParams: true,
    messages: 2_000,
  },
} satisfies Record<string, CorpusEntry>;

export type DictionaryId = keyof typeof CORPUS;

export const DICTIONARY_IDS = Object.keys(CORPUS) as DictionaryId[];

function withMustacheParams(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || /{\s*\w+\s*,/.test(value)) return value;
  return value.replace(/{(\w+)}/g, '{{$1}}');
}

function generated(language: string, messages: number): object {
  // Words from a large stock, as a text that repeats itself would gzip to nothing.
  const word = (seed: number): string => language + (((seed * 7919) % 3001) * 577).toString(36);
  const message = (index: number): string => {
    const words = Array.from({ length: 1 + (index % 7) }, (_, i) => word(index * (i + 1) + i));
    return words.join(' ') + (index % 10 === 9 ? ' {{name}}' : '');
  };
  const section = (start: number): object =>
    Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`key${i}`, message(start + i)]));
  return Object.fromEntries(
    Array.from({ length: messages / 100 }, (_, i) => [`section${i}`, section(i * 100)]),
  );
}

/** A project's dictionaries from the corpus, or else generated data of about their size. */
export function dictionaries(id: DictionaryId, corpus: string | undefined): Dictionaries {
  const { origin, folder, files, languages, hasIcuParams, messages } = CORPUS[id];
  const isReal = corpus !== undefined && existsSync(join(corpus, folder));
  const read = (language: string, file: string): object => {
    if (!isReal) return generated(language, messages);
    const json = readFileSync(join(corpus, folder, file), 'utf8');
    return JSON.parse(json, hasIcuParams ? withMustacheParams : undefined) as object;
  };
  return {
    origin: isReal ? origin : `${messages.toLocaleString('en')} generated`,
    languages,
    byLanguage: Object.fromEntries(
      Object.entries(files).map(([language, file]) => [language, read(language, file)]),
    ),
  };
}
