import { pluralForm } from '../dictionaries/own-keys';
import { groupBy } from '../merge/group-by';
import { fingerprint } from './fingerprint';
import type { Entry } from './record-file';

type Messages = ReadonlyMap<string, string>;

/** A dictionary, with the source language's and with what is on record for it. */
export interface RecordedDictionary {
  readonly messages: Messages;
  readonly sources: Messages;
  readonly entries: readonly Entry[];
}

/** Every language asks for the same ones. */
const printsBySources = new WeakMap<Messages, Map<string, string>>();

/** The fingerprint of a key's source. A plural form that only the translation has is made for `other`. */
export function sourcePrint(key: string, sources: Messages): string | undefined {
  let prints = printsBySources.get(sources);
  if (!prints) {
    prints = new Map();
    for (const [each, source] of sources) if (source.trim()) prints.set(each, fingerprint(source));
    printsBySources.set(sources, prints);
  }
  const stem = sources.has(key) ? undefined : pluralForm(key)?.stem;
  return prints.get(stem === undefined ? key : `${stem}other`);
}

/**
 * The translations that are as they were recorded while their source is not, each with the
 * fingerprint of the source that it was made for.
 *
 * @param dictionaries All of one language, since a key may have moved from one to another.
 * @param homeless The language's entries for files that are gone.
 */
export function findOutdated(
  dictionaries: readonly RecordedDictionary[],
  homeless: readonly Entry[],
): Map<string, string>[] {
  // A key that was renamed or moved by hand is known again by its translation.
  const left = dictionaries.flatMap(({ entries, messages }) =>
    entries.filter(({ key }) => !messages.has(key)),
  );
  const moved = groupBy([...left, ...homeless], ({ translation }) => translation);

  return dictionaries.map(({ messages, sources, entries }) => {
    const outdated = new Map<string, string>();
    if (!entries.length && !moved.size) return outdated;
    const byKey = groupBy(entries, ({ key }) => key);
    for (const [key, message] of messages) {
      const current = sourcePrint(key, sources);
      const own = byKey.get(key);
      if (!current || own?.every(({ source }) => source === current)) continue;
      const translation = fingerprint(message);
      const madeFor = (own ?? moved.get(translation) ?? []).filter(
        (entry) => entry.translation === translation,
      );
      if (madeFor[0] && madeFor.every(({ source }) => source !== current))
        outdated.set(key, madeFor[0].source);
    }
    return outdated;
  });
}
