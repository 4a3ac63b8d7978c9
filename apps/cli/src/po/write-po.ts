import { internalHoldsWork as holdsWork, type Catalogue } from 'ngx-i18n-store/formats';
import { EntryWriter } from './entry-writer';
import { GettextPlurals } from './gettext-plurals';
import { usualPluralRule } from './plural-rule';
import { identityOf, type PoEntry, type StoredEntry } from './po-entry';
import type { PoTarget } from './po-target';
import { printEntry, styleOf, type Style } from './print-entry';
import { ORIGIN, type PoCatalogue, type PoUnit } from './read-po';
import { updatedHeader } from './updated-header';

export interface PoUpdate {
  /** The file's text, with a header that declares this encoding, or `undefined` if nothing changes. */
  textIn(encoding: string): string | undefined;
  /** The ids whose source changes, with which their translation may read otherwise. */
  readonly reworded: readonly string[];
}

/** An entry as it will be written. */
interface Block {
  readonly entry: PoEntry;
  readonly text: string;
  /** The empty lines before it, if it stays in its place. */
  readonly lead?: string;
}

export function entryWriter(target: PoTarget): EntryWriter {
  return new EntryWriter({ ...target, ...traitsOf(target) });
}

/**
 * Has a file hold a catalogue. What does not change keeps its bytes. A new entry goes after the one
 * before it in the list, and a translation that is left out stays at the end as obsolete.
 */
export function updatePo(target: PoTarget, catalogue: Catalogue): PoUpdate {
  const { original } = target;
  const { header, entries = [], tail = '' } = original?.document ?? {};
  const traits = traitsOf(target);
  const { style } = traits;
  const writer = new EntryWriter({ ...target, ...traits });

  const kept = new Map<StoredEntry, Block>();
  const added = new Map<StoredEntry | undefined, Block[]>();
  const revived = new Set<StoredEntry>();
  const reworded: string[] = [];
  let anchor = header;
  for (const [unit, old] of pairUnits(catalogue.units, original)) {
    const before = old?.[ORIGIN]?.entry;
    const entry = writer.entryOf(unit, old);
    const block = { entry, text: printEntry({ ...entry, isObsolete: false }, before, style) };
    if (before && (before.msgid !== entry.msgid || before.msgidPlural !== entry.msgidPlural)) {
      reworded.push(unit.id);
    }
    if (before && !before.isObsolete) {
      kept.set(before, { ...block, lead: before.lead });
      anchor = before;
    } else {
      if (before) revived.add(before);
      if (!added.get(anchor)?.push(block)) added.set(anchor, [block]);
    }
  }

  const retired = entries
    .filter((entry) => !entry.isObsolete && entry !== header && !kept.has(entry))
    .filter(({ msgstr }) => target.language && msgstr.some(Boolean))
    .map((entry) => {
      const bare = { ...entry, extracted: [], references: [], isObsolete: true };
      return { entry, text: printEntry(bare, entry, style) };
    });
  // gettext takes an obsolete entry with the source of another for a duplicate.
  const live = [...kept.values(), ...[...added.values()].flat()];
  const taken = new Set(live.map(({ entry }) => identityOf(entry)));
  const newlyObsolete = retired.filter(({ entry }) => !taken.has(identityOf(entry)));
  for (const { entry } of newlyObsolete) taken.add(identityOf(entry));
  const isStill = (entry: StoredEntry): boolean =>
    entry.isObsolete && !revived.has(entry) && !taken.has(identityOf(entry));

  const blocks: Block[] = [
    ...(added.get(undefined) ?? []),
    ...entries.flatMap((entry): Block[] => {
      const same = { entry, text: entry.text, lead: entry.lead };
      const own = entry === header || isStill(entry) ? same : kept.get(entry);
      return [...(own ? [own] : []), ...(added.get(entry) ?? [])];
    }),
    ...newlyObsolete,
  ];
  const isUnchanged =
    original &&
    blocks.length === entries.length &&
    blocks.every(({ text }, i) => text === entries[i]?.text);
  const hasPlurals = live.some(({ entry }) => entry.msgidPlural !== undefined);

  function textIn(encoding: string): string | undefined {
    if (isUnchanged) return undefined;
    const entry = updatedHeader(target, catalogue, { ...traits, encoding, hasPlurals });
    const head = { entry, text: printEntry(entry, header, style), lead: header?.lead ?? '' };
    const rest = blocks.filter((block) => block.entry !== header);
    return joinBlocks([head, ...rest], style) + tail;
  }
  return { textIn, reworded };
}

function traitsOf({ original, master, language = 'en' }: PoTarget): {
  isKeyed: boolean;
  plurals: GettextPlurals;
  style: Style;
} {
  const model = original?.document.entries.length ? original : master;
  return {
    isKeyed: master?.isKeyed ?? (original?.units.length ? original.isKeyed : true),
    plurals: original?.plurals ?? new GettextPlurals(usualPluralRule(language), language),
    style: styleOf(model?.document.entries ?? []),
  };
}

/** Each unit with the one of the file that it was copied from, or else that has its id. */
function pairUnits(
  units: readonly PoUnit[],
  original: PoCatalogue | undefined,
): [PoUnit, PoUnit?][] {
  const all = [...(original?.units ?? []), ...(original?.obsolete ?? [])];
  const unclaimed = new Map(all.map((unit) => [unit[ORIGIN], unit]));
  const claim = (unit: PoUnit | undefined): PoUnit | undefined => {
    const old = unclaimed.get(unit?.[ORIGIN]);
    unclaimed.delete(unit?.[ORIGIN]);
    return old;
  };
  const copied = units.map(claim);
  const byId = new Map([...unclaimed.values()].reverse().map((unit) => [unit.id, unit]));
  return units.map((unit, index) => {
    const old = copied[index] ?? claim(byId.get(unit.id));
    // A message that comes back with no translation gets the one that it had, for review.
    const isRevived = old?.[ORIGIN]?.entry.isObsolete && holdsWork(old) && !holdsWork(unit);
    return [isRevived ? { ...unit, target: old.target, state: 'needs-review' } : unit, old];
  });
}

function joinBlocks(blocks: readonly Block[], { eol }: Style): string {
  const texts = blocks.map(({ text, lead = eol }, index) => {
    const isCut = !text.endsWith('\n') && index < blocks.length - 1;
    return lead + text + (isCut ? eol : '');
  });
  return texts.join('');
}
