import {
  internalHoldsWork as holdsWork,
  type Catalogue,
  type Content,
  type Unit,
  type UnitState,
} from 'ngx-i18n-store/formats';
import type { StoredCatalogue } from '../catalogues/catalogue-file';
import { pairById, pairByText, type Match } from './pair-units';
import { pairBySimilarity } from './similar-units';
import { sameWording } from './wording';

export interface MergeSettings {
  readonly language: string;
  /** Whether this is the master's own language, whose targets follow the source. */
  readonly isSource: boolean;
  readonly removeUnused: boolean;
  /** Whether new units take their place in the master's order, or go to the end. */
  readonly preserveOrder: boolean;
  /** Which vanished unit's translation a new one takes over: that of the same text, or a similar one. */
  readonly match: 'none' | 'same' | 'similar';
  /** The state of a translation that was taken over, in place of its own. */
  readonly matchedState?: UnitState;
  /** The target of a unit that is not translated yet. */
  draft(source: Content): Content | undefined;
}

interface Settings extends MergeSettings {
  /** Whether a placeholder is known by its text, and not by its place in the source. */
  readonly hasNamedParams: boolean;
}

export interface MergeCounts {
  added: number;
  changed: number;
  renamed: number;
  unused: number;
}

export interface MergeResult {
  readonly catalogue: Catalogue;
  readonly counts: MergeCounts;
  /** The translations that went to a new id whose text differs a little. */
  readonly carriedOver: readonly { readonly from: string; readonly to: string }[];
  /** What the merge means to remove and replace. */
  readonly asked: Record<'remove' | 'replace', ReadonlySet<string>>;
  /** The units that are new, and have no translation. */
  readonly drafts: ReadonlySet<Unit>;
  /** The units whose translation was made for another wording of their source. */
  readonly outdated: ReadonlySet<Unit>;
  /** The ids whose target has a placeholder that their new source lacks. */
  readonly broken: readonly string[];
}

/** Brings one language's catalogue up to the master. */
export function mergeCatalogue(
  master: StoredCatalogue,
  existing: StoredCatalogue | undefined,
  given: MergeSettings,
): MergeResult {
  const settings: Settings = { ...given, hasNamedParams: master.format === 'po' };
  const old = [...(existing?.units ?? []), ...revived(master, existing)];
  // XTB knows a unit by its id alone.
  const wanted = master.units.filter(({ id }) => id || master.format !== 'xmb');
  const partners = pairById(wanted, old);
  const paired = new Set(partners.values());
  const unused = new Set(old.filter((unit) => !paired.has(unit)));
  const remove = new Set(settings.removeUnused ? [...unused].map(({ id }) => id) : []);
  // Of two different translations under one id, only a person can choose.
  const keptById = new Map(unused.size ? [...paired].map((unit) => [unit.id, unit]) : []);
  for (const unit of unused) {
    const twin = keptById.get(unit.id);
    const isRival =
      twin &&
      twin.file?.name === unit.file?.name &&
      !isDraft(unit, settings) &&
      !sameWording(twin.target, unit.target);
    if (isRival) remove.delete(unit.id);
  }
  const matches = matchesOf(
    wanted.filter((unit) => !partners.has(unit)),
    [...unused],
    settings,
  );

  const counts: MergeCounts = { added: 0, changed: 0, renamed: 0, unused: 0 };
  const carriedOver: { from: string; to: string }[] = [];
  const replace = new Set<string>();
  const drafts = new Set<Unit>();
  const outdated = new Set<Unit>();
  const broken: string[] = [];
  const inPlace = new Map<Unit, Unit>();
  const added: Unit[] = [];
  const merged = wanted.map((from) => {
    let partner = partners.get(from);
    const { unit: match, isInDoubt } = matches.get(from) ?? {};
    let unit: Unit;
    if (partner) {
      unit = follow(partner, from, settings);
      if (partner.source && !sameWording(partner.source, from.source)) {
        counts.changed++;
        if (isDraft(partner, settings)) replace.add(partner.id);
        else if (!settings.hasNamedParams && hasStrayPlaceholder(unit)) broken.push(unit.id);
      }
    } else if (match) {
      counts.renamed++;
      if (!sameWording(match.source, from.source))
        carriedOver.push({ from: match.id, to: from.id });
      // Renaming in place keeps whatever else the translator's tool put into the unit.
      const staysInFile = match.file?.name === from.file?.name;
      if (settings.removeUnused && unused.delete(match) && staysInFile) partner = match;
      unit = { ...(partner ?? from), ...takeOver(match, from, settings) };
      if (isInDoubt && !settings.isSource) unit = { ...unit, state: 'needs-review' };
    } else {
      counts.added++;
      unit = { ...from, ...untranslated(from, settings) };
      drafts.add(unit);
    }
    const earlier = (partner ?? match)?.source;
    if (earlier && holdsWork(unit) && !sameWording(earlier, from.source)) outdated.add(unit);
    if (partner) inPlace.set(partner, unit);
    else added.push(unit);
    return unit;
  });

  counts.unused = unused.size;
  const kept = settings.removeUnused ? [] : [...unused];
  const units = settings.preserveOrder
    ? [...merged, ...kept]
    : [...old.flatMap((u) => inPlace.get(u) ?? (settings.removeUnused ? [] : u)), ...added];
  const sourceLanguage = existing?.sourceLanguage ?? master.sourceLanguage;
  // XLIFF 2.0 allows no target in a file that does not name its language, and PO's plurals go by it.
  const mustName = !existing || existing.format === 'xliff20' || existing.format === 'po';
  const named = mustName ? settings.language : undefined;
  const catalogue = { sourceLanguage, targetLanguage: existing?.targetLanguage ?? named, units };
  return { catalogue, counts, carriedOver, drafts, outdated, broken, asked: { remove, replace } };
}

/** The obsolete entries of a PO file whose message the master has again. */
function revived(master: StoredCatalogue, existing: StoredCatalogue | undefined): Unit[] {
  if (existing?.format !== 'po' || !existing.obsolete.length) return [];
  const lacking = new Set(master.units.map(({ id }) => id));
  for (const { id } of existing.units) lacking.delete(id);
  return existing.obsolete.toReversed().filter(({ id }) => lacking.delete(id));
}

/** For each new unit, the vanished one whose translation it takes over. */
function matchesOf(fresh: Unit[], vanished: Unit[], settings: MergeSettings): Map<Unit, Match> {
  if (settings.match === 'none') return new Map();
  const same = pairByText(fresh, vanished);
  if (settings.match === 'same' || settings.isSource) return same;
  const taken = new Set([...same.values()].map(({ unit }) => unit));
  const similar = pairBySimilarity(
    fresh.filter((unit) => !same.has(unit)),
    vanished.filter((unit) => !taken.has(unit) && !isDraft(unit, settings)),
  );
  for (const [unit, match] of similar) same.set(unit, { unit: match });
  return same;
}

function hasStrayPlaceholder({ source = [], target = [] }: Unit): boolean {
  const names = new Set(source.map((part) => typeof part !== 'string' && part.name));
  return target.some((part) => typeof part !== 'string' && !names.has(part.name));
}

/** Whether a target holds nothing but what a merge put there. */
function isDraft(unit: Unit, settings: MergeSettings): boolean {
  if (!holdsWork(unit)) return true;
  const { source, target, state } = unit;
  if (!source || (state !== 'new' && !settings.isSource)) return false;
  return sameWording(target, source) || sameWording(target, settings.draft(source));
}

function untranslated({ source = [] }: Unit, settings: MergeSettings): Partial<Unit> {
  return { target: settings.draft(source), state: settings.isSource ? 'final' : 'new' };
}

function follow(unit: Unit, master: Unit, settings: Settings): Unit {
  const { id, source, meaning, description, locations } = master;
  const updated = { ...unit, id, source, meaning, description, locations };
  if (master.translatable === false) updated.translatable = false;
  if (master.protectedTexts) updated.protectedTexts = master.protectedTexts;
  if (master.bracesAreText) updated.bracesAreText = true;
  if (!unit.source || !source) return updated;
  if (!settings.hasNamedParams) updated.target = renameParams(unit.target, unit.source, source);
  if (sameWording(unit.source, source)) return updated;
  if (!isDraft(unit, settings)) return { ...updated, state: 'needs-review' };
  if (settings.isSource) return { ...updated, target: source, state: 'final' };
  return { ...updated, ...untranslated(master, settings) };
}

function takeOver(match: Unit, master: Unit, settings: Settings): Partial<Unit> {
  const followed = follow(match, master, settings);
  const { id, source, target, meaning, description, locations, notes, bracesAreText } = followed;
  const inDoubt = followed.state === 'needs-review' || (match.meaning ?? '') !== (meaning ?? '');
  const state =
    inDoubt && !settings.isSource ? 'needs-review' : (settings.matchedState ?? match.state);
  const fields = { id, source, target, meaning, description, locations, notes, bracesAreText };
  const isDone = settings.isSource ? holdsWork(match) : !isDraft(match, settings);
  return { ...fields, state: isDone ? state : 'new' };
}

/** When only a param's name changed, as from `{{user}}` to `{{name}}`, the target follows. */
function renameParams(target: Content | undefined, old: Content, source: Content): typeof target {
  const find = (content: Content, name: string): Exclude<Content[number], string> | undefined =>
    content.filter((part) => typeof part !== 'string').find((part) => part.name === name);
  if (!target || target.every((part) => typeof part === 'string')) return target;
  const renamed = target.map((part) => {
    if (typeof part === 'string' || !part.text?.startsWith('{')) return part;
    const twin = find(source, part.name);
    const isRenamed = twin && twin.text !== part.text && find(old, part.name)?.text === part.text;
    return isRenamed ? twin : part;
  });
  return renamed.some((part, index) => part !== target[index]) ? renamed : target;
}
