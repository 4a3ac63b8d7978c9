import {
  type Catalogue,
  isTranslated,
  readCatalogue,
  sourceMessage,
  targetMessage,
  type Unit,
} from 'ngx-i18n-store/formats';

/** The scope that holds the catalogue of source texts. */
export const SOURCE_TEXT_SCOPE = 'source-text';

/** The messages of a catalogue by id. A file with no targets at all is the source language's own. */
export function keyDictionary(xml: string, file: string): Map<string, string> {
  const catalogue = readCatalogue(xml, { file });
  const byId = new Map(catalogue.units.map((unit) => [unit.id, unit]));
  const messageOf = isSourceFile(catalogue) ? sourceMessage : targetMessage;
  const dictionary = new Map<string, string>();
  for (const [id, unit] of byId) {
    const message = messageOf(unit, { findUnit: (nested) => byId.get(nested) });
    if (message !== undefined) dictionary.set(id, message);
  }
  return dictionary;
}

function isSourceFile({
  sourceLanguage,
  targetLanguage = sourceLanguage,
  units,
}: Catalogue): boolean {
  return targetLanguage === sourceLanguage && units.every((unit) => !unit.target);
}

/**
 * The translated units by id, as JSON. Only the text in the code can name a unit's params, so they
 * become messages later; as strings they pass through caches and the server's handover unharmed.
 */
export function unitDictionary(xml: string, file: string): Map<string, string> {
  const units = readCatalogue(xml, { file }).units.filter(isTranslated);
  return new Map(
    units.map(({ id, source, target }) => [id, JSON.stringify([source ?? null, target])]),
  );
}

/** Reads an entry of `unitDictionary` back. Any other text, as from a JSON loader, is a message already. */
export function parseUnit(id: string, entry: string | undefined): Unit | undefined {
  if (entry === undefined) return undefined;
  const [source, target] = /^\[(null|\[)/.test(entry)
    ? (JSON.parse(entry) as [Unit['source'] | null, Unit['target']])
    : [null, [entry]];
  return { id, source: source ?? undefined, target, state: 'translated' };
}
