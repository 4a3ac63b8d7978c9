import { messageError } from '../errors/message-error';

/** The messages of one language and scope, as a JSON file holds them: nested, dotted or both. */
export type Dictionary = object;

/** A dictionary's messages by their full, dotted keys. */
export type FlatDictionary = ReadonlyMap<string, string>;

const MAX_KEYS = 500_000;
const MAX_CHARACTERS = 20_000_000;
const MAX_DEPTH = 100;

/**
 * Flattens a dictionary. Arrays give `list.0`, numbers and booleans become text, `null` is left
 * out, and a nested key wins over a dotted one. A `Map` counts as flat already.
 * @throws I18nError if it is not an object, or is over a limit.
 */
export function flattenDictionary(dictionary: Dictionary): FlatDictionary {
  if (dictionary instanceof Map) return dictionary;
  if (typeof dictionary !== 'object' || !dictionary || Array.isArray(dictionary)) {
    throw messageError('invalid-dictionary', 'The dictionary is not an object');
  }
  const flat = new Map<string, string>();
  let count = 0;
  let characters = 0;

  function visit(node: object, prefix: string, depth: number, shortestLast?: boolean): void {
    const names = Object.keys(node);
    if (shortestLast) names.sort((a, b) => b.length - a.length);
    // Not `for…of`, which is slow until it is optimised: the largest dictionary meets cold code.
    names.forEach((name) => {
      const key = prefix + name;
      const value: unknown = node[name as keyof object];
      if (typeof value !== 'object' && value !== undefined) {
        const message = String(value);
        flat.set(key, message);
        characters += key.length + message.length;
        count++;
      }
      if (count > MAX_KEYS || characters > MAX_CHARACTERS || depth > MAX_DEPTH)
        throw messageError('limit-exceeded', 'The dictionary is too large');
      if (typeof value === 'object' && value) visit(value, `${key}.`, depth + 1, shortestLast);
    });
  }

  visit(dictionary, '', 1);
  // Clashes are rare, so only a dictionary that has one pays for the order that settles it.
  if (count > flat.size) {
    count = characters = 0;
    visit(dictionary, '', 1, true);
  }
  return flat;
}
