import {
  internalHoldsWork as holdsWork,
  isTranslated,
  sourceMessage,
  targetMessage,
  type Content,
  type Unit,
} from 'ngx-i18n-store/formats';
import type { ExistingCatalogue } from '../catalogues/catalogue-file';
import { languageInName } from '../languages/language-in-name';
import { sameWording } from '../merge/wording';
import { addEntries } from './add-entries';
import { detached } from './detached';
import type { InputContext } from './input-context';
import { sourceLanguageOf, targetLanguageOf, type DeclaredLanguages } from './input-languages';
import { placeholdersIn, withPlaceholdersOf } from './match-placeholders';
import { NO_SOURCE, placeOf, type Cell, type Details } from './table';
import { unitKeys } from './unit-keys';

/** The units of a document that have the same pair of languages. */
interface Group extends DeclaredLanguages {
  readonly units: Unit[];
}

/** Adds a catalogue to the table, each of its `<file>`s under its own languages. */
export function addCatalogue({ path, catalogue }: ExistingCatalogue, context: InputContext): void {
  const { table } = context;
  const groups = new Map<string, Group>();
  const groupOf = (file: DeclaredLanguages = {}): Group => {
    const sourceLanguage = file.sourceLanguage ?? catalogue.sourceLanguage;
    // In XLIFF 1.2 each file speaks for itself, and one that is silent may be in any language.
    const isOwnWord = catalogue.format === 'xliff12' && 'targetLanguage' in file;
    const { targetLanguage } = isOwnWord ? file : catalogue;
    const id = `${sourceLanguage} ${targetLanguage}`;
    if (!groups.has(id)) groups.set(id, { sourceLanguage, targetLanguage, units: [] });
    return groups.get(id) as Group;
  };
  if (!catalogue.units.length) groupOf();
  for (const unit of catalogue.units) groupOf(unit.file).units.push(unit);

  for (const group of groups.values()) {
    const { units, targetLanguage } = group;
    const isXtb = catalogue.format === 'xtb';
    const source = isXtb ? table.sourceLanguage : sourceLanguageOf(path, group, context);
    const from = source && table.column(source);
    table.sourceLanguage ??= from;
    if (!from && !isXtb) {
      table.warnings.push(
        `${path} is translated from "${group.sourceLanguage}", which is not the source language, so its sources are left out.`,
      );
    }
    // Old extractors put an empty target into each unit of a master too.
    const hasDrafts = units.some(({ target }) => target) && languageInName(path, table.resolver);
    const isTranslation = targetLanguage || hasDrafts || units.some(isTranslated);
    const others = [...groups.values()]
      .flatMap((other) => other.targetLanguage ?? [])
      .filter((tag) => tag !== targetLanguage);
    const target = isTranslation && targetLanguageOf(path, group, others, context);
    const columns = { from, to: target ? table.column(target) : undefined };
    if (catalogue.format === 'po') addEntries(path, catalogue, columns, context);
    else addUnits(path, units, columns, context);
  }
}

function addUnits(
  path: string,
  units: readonly Unit[],
  { from, to }: { readonly from?: string; readonly to?: string },
  { table, destination, ownFiles }: InputContext,
): void {
  const keyOf = unitKeys(units, destination);
  const byKey = new Map<string, Unit>();
  for (const unit of units) {
    const earlier = byKey.get(keyOf(unit));
    if (!earlier || isTranslated(unit) || !isTranslated(earlier)) byKey.set(keyOf(unit), unit);
  }
  const findUnit = (id: string): Unit | undefined => byKey.get(id);

  // In the project's own files, the master decides which ids there are and what their sources say.
  const followsMaster = !!ownFiles && table.rows.size > 0;

  for (const read of units) {
    const key = keyOf(read);
    if (followsMaster && !table.rows.has(key)) continue;
    const where = { file: path, at: read.line ?? 1 };
    const place = placeOf(where);
    const chosen = byKey.get(key) as Unit;
    if (!key || chosen !== read) {
      const isTwin =
        key &&
        sourceMessage(chosen) === sourceMessage(read) &&
        targetMessage(chosen) === targetMessage(read);
      const cause = key
        ? `The unit on line ${chosen.line} has the id "${key}" too`
        : 'A unit has no id';
      if (!isTwin) table.warnings.push(`${place}: ${cause}; this one is left out.`);
      continue;
    }
    const row = table.rows.get(key) ?? table.row(detached(key));
    const master = from ? row.cells.get(from) : undefined;
    if (!master && read.source) row.details = detached(detailsOf(read, key));
    const hasPlaceholders = placeholdersIn(read.source ?? []).length > 0;
    const own =
      hasPlaceholders && isTranslated(read)
        ? withPlaceholdersOf(destination?.contentOf?.(key), read)
        : read;
    const masterContent = master && (master.content ?? [master.message]);
    const unit = own.source ? own : { ...own, source: masterContent };
    const hasNone = own.notes?.includes(NO_SOURCE) && !own.source?.length;
    const source = hasNone ? undefined : sourceMessage(own);
    if (from && source !== undefined && !master) {
      const inlined = hasPlaceholders ? sourceMessage(own, { findUnit }) : source;
      row.cells.set(from, cellOf(source, inlined, own.source, undefined, where));
    }

    const message = targetMessage(unit);
    if (to && message === undefined && holdsWork(unit) && !ownFiles) {
      const reason = 'Only some of its segments are translated.';
      table.leftOut.push({ place, key, language: to, reason });
    }
    if (!to || message === undefined) continue;
    const outdated =
      masterContent && source !== undefined && !sameWording(masterContent, own.source);
    if (outdated && to === from) continue;
    const state = outdated ? 'needs-review' : unit.state === 'new' ? undefined : unit.state;
    const inlined = placeholdersIn(unit.target ?? []).length
      ? targetMessage(unit, { findUnit })
      : message;
    // The source language's own translation is its final wording.
    if (to === from) row.cells.delete(to);
    table.set(row.key, to, cellOf(message, inlined, unit.target, state, where));
  }
}

function cellOf(
  message: string,
  inlined: string | undefined,
  content: Content | undefined,
  state: Cell['state'],
  { file, at }: Pick<Cell, 'file' | 'at'>,
): Cell {
  const isPlain = content?.length === 1 && content[0] === message && !/[{<]/.test(message);
  if (isPlain) return { message: detached(message), state, file, at };
  return {
    ...detached({ message, inlined: inlined === message ? undefined : inlined, content }),
    state,
    file,
    at,
  };
}

function detailsOf(unit: Unit, key: string): Details {
  const { meaning, description, locations, translatable, bracesAreText } = unit;
  const notes = unit.notes?.filter((note) => note !== NO_SOURCE);
  const name = unit.name === key ? undefined : unit.name;
  return { meaning, description, locations, notes, name, translatable, bracesAreText };
}
