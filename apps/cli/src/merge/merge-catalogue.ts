import {
  isTranslated,
  type Catalogue,
  type Content,
  type ParsedCatalogue,
  type Unit,
  type UnitState,
} from 'ngx-i18n-store/formats';
import { identity, sameWording } from './wording';

export interface MergeSettings {
  readonly language: string;
  /** Whether this is the master's own language, whose targets follow the source. */
  readonly isSource: boolean;
  readonly removeUnused: boolean;
  /** Whether new units take their place in the master's order, or go to the end. */
  readonly preserveOrder: boolean;
  /** Whether a new unit takes over the translation of a vanished one with the same text. */
  readonly matchByText: boolean;
  /** The state of a translation that was taken over, in place of its own. */
  readonly matchedState?: UnitState;
  /** The target of a unit that is not translated yet. */
  draft(source: Content): Content | undefined;
}

export interface MergeCounts {
  added: number;
  changed: number;
  renamed: number;
  unused: number;
}

/** Brings one language's catalogue up to the master. */
export function mergeCatalogue(
  master: ParsedCatalogue,
  existing: Catalogue | undefined,
  settings: MergeSettings,
): { catalogue: Catalogue; counts: MergeCounts } {
  const old = existing?.units ?? [];
  const byId = groupBy(old, ({ id }) => id);
  // XTB knows a unit by its id alone.
  const wanted = master.units.filter(({ id }) => id || master.format !== 'xmb');
  // An id may recur, in another <file> for one: the nth here pairs with the nth there.
  const partners = wanted.map(({ id }) => byId.get(id)?.shift());
  const paired = new Set(partners);
  const unused = new Set(old.filter((unit) => !paired.has(unit)));
  const candidates = settings.matchByText ? [...unused] : [];
  candidates.sort((a, b) => Number(isTranslated(b)) - Number(isTranslated(a)));
  const byText = groupBy(candidates, ({ source }) => identity(source));
  const counts: MergeCounts = { added: 0, changed: 0, renamed: 0, unused: 0 };

  const inPlace = new Map<Unit, Unit>();
  const added: Unit[] = [];
  const merged = wanted.map((from, index) => {
    let partner = partners[index];
    let unit: Unit;
    const namesakes =
      partner || !from.source?.length ? [] : (byText.get(identity(from.source)) ?? []);
    const match = namesakes.find(({ meaning }) => meaning === from.meaning) ?? namesakes[0];
    if (partner) {
      unit = follow(partner, from, settings);
      if (partner.source && !sameWording(partner.source, from.source)) counts.changed++;
    } else if (match) {
      counts.renamed++;
      // Renaming in place keeps whatever else the translator's tool put into the unit.
      if (settings.removeUnused && unused.delete(match)) partner = match;
      unit = { ...(partner ?? from), ...takeOver(match, from, settings) };
    } else {
      counts.added++;
      unit = { ...from, ...untranslated(from, settings) };
    }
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
  const targetLanguage = existing ? existing.targetLanguage : settings.language;
  return { catalogue: { sourceLanguage, targetLanguage, units }, counts };
}

function untranslated({ source = [] }: Unit, settings: MergeSettings): Partial<Unit> {
  return { target: settings.draft(source), state: settings.isSource ? 'final' : 'new' };
}

function follow(unit: Unit, master: Unit, settings: MergeSettings): Unit {
  const { id, source, meaning, description, locations } = master;
  const updated = { ...unit, id, source, meaning, description, locations };
  if (!unit.source || !source) return updated;
  if (sameWording(unit.source, source)) {
    updated.target = renameParams(unit.target, unit.source, source);
    return updated;
  }
  if (settings.isSource) return { ...updated, target: source, state: 'final' };
  if (isTranslated(unit)) return { ...updated, state: 'needs-review' };
  return { ...updated, ...untranslated(master, settings) };
}

function takeOver(match: Unit, master: Unit, settings: MergeSettings): Partial<Unit> {
  const { id, source, target, meaning, description, locations, notes } = follow(
    match,
    master,
    settings,
  );
  const inDoubt = match.state === 'needs-review' || (match.meaning ?? '') !== (meaning ?? '');
  const state =
    inDoubt && !settings.isSource ? 'needs-review' : (settings.matchedState ?? match.state);
  const fields = { id, source, target, meaning, description, locations, notes };
  return { ...fields, state: isTranslated(match) ? state : 'new' };
}

/** When only a param's name changed, as from `{{user}}` to `{{name}}`, the target follows. */
function renameParams(target: Content | undefined, old: Content, source: Content): typeof target {
  const find = (content: Content, name: string): Exclude<Content[number], string> | undefined =>
    content.filter((part) => typeof part !== 'string').find((part) => part.name === name);
  if (target?.every((part) => typeof part === 'string')) return target;
  return target?.map((part) => {
    if (typeof part === 'string' || !part.text?.startsWith('{')) return part;
    const twin = find(source, part.name);
    const renamed = twin && twin.text !== part.text && find(old, part.name)?.text === part.text;
    return renamed ? twin : part;
  });
}

function groupBy(units: readonly Unit[], keyOf: (unit: Unit) => string): Map<string, Unit[]> {
  const groups = new Map<string, Unit[]>();
  for (const unit of units) {
    const key = keyOf(unit);
    if (!groups.get(key)?.push(unit)) groups.set(key, [unit]);
  }
  return groups;
}
