import { flattenDictionary, I18nError } from 'ngx-i18n-store/messages';
import { newTextFile, readTextFile, type TextFile } from '../files/text-file';
import { jsonOutline, type JsonMember } from './json-outline';
import { isObject, parseJson } from './parse-json';

/** The names that lead to a message in its file. A number is an index in an array. */
export type KeyPath = readonly (string | number)[];

/** A place in a file that gives a key a message, or `null`. */
export interface Entry {
  readonly path: KeyPath;
  readonly member: JsonMember;
}

/** A JSON file of messages. One that does not exist yet has no text. */
export interface DictionaryFile extends TextFile {
  readonly root?: JsonMember;
  /** What the store would read, in the order of the file. */
  readonly messages: ReadonlyMap<string, string>;
  /** Every key, with each place that gives it. */
  readonly entries: ReadonlyMap<string, readonly Entry[]>;
}

export function newDictionary(path: string): DictionaryFile {
  return parseDictionary(newTextFile(path));
}

export async function readDictionary(path: string, codePage?: string): Promise<DictionaryFile> {
  return parseDictionary(await readTextFile(path, codePage));
}

export function parseDictionary(file: TextFile): DictionaryFile {
  const value = parseJson(file);
  const root = jsonOutline(file.path, file.text);
  const entries = new Map<string, Entry[]>();
  const visit = (members: JsonMember[], parents: KeyPath): void => {
    for (const member of members) {
      const path = [...parents, member.name];
      if (member.members) {
        visit(member.members, path);
        continue;
      }
      const key = path.join('.');
      if (!entries.get(key)?.push({ path, member })) entries.set(key, [{ path, member }]);
    }
  };
  visit(root?.members ?? [], []);

  const flat = flatten(file.path, value);
  const messages = new Map<string, string>();
  for (const key of entries.keys()) {
    const message = flat.get(key);
    if (message !== undefined) messages.set(key, message);
  }
  return { ...file, root, messages, entries };
}

/** The line of the last place that gives a key, or else the first line. */
export function lineOf(file: DictionaryFile, key: string): number {
  return file.entries.get(key)?.at(-1)?.member.line ?? 1;
}

function flatten(path: string, value: unknown): ReadonlyMap<string, string> {
  if (!isObject(value)) {
    const problem = 'A dictionary is an object of keys and messages. Put its content in { }.';
    throw new I18nError('invalid-dictionary', `${path}:1:1: ${problem}`);
  }
  try {
    return flattenDictionary(value);
  } catch (cause) {
    const { code, message } = cause as I18nError;
    throw new I18nError(code, `${path}: ${message}`, { cause });
  }
}
