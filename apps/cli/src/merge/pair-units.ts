import { internalHoldsWork as holdsWork, type Unit } from 'ngx-i18n-store/formats';
import { groupBy } from './group-by';
import { identity, sameWording } from './wording';

/** The unit of a translation for each of the master's. An id belongs to its `<file>` first. */
export function pairById(wanted: readonly Unit[], old: readonly Unit[]): Map<Unit, Unit> {
  const byId = groupBy(old, ({ id }) => id);
  const timesWanted = groupBy(
    wanted.filter(({ id }) => (byId.get(id)?.length ?? 0) > 1),
    ({ id }) => id,
  );
  // Where a translation has an id once too often, the unit with the work in it stays.
  for (const [id, { length }] of timesWanted) {
    const namesakes = byId.get(id) ?? [];
    if (namesakes.length > length) namesakes.sort(workFirst);
  }
  const pairs = new Map<Unit, Unit>();
  for (const inSameFile of [true, false]) {
    for (const unit of wanted) {
      if (pairs.has(unit)) continue;
      const namesakes = byId.get(unit.id) ?? [];
      const index = namesakes.findIndex(
        ({ file }) => !inSameFile || file?.name === unit.file?.name,
      );
      if (index >= 0) pairs.set(unit, namesakes.splice(index, 1)[0] as Unit);
    }
  }
  return pairs;
}

/** A vanished unit whose translation a new one takes over. */
export interface Match {
  readonly unit: Unit;
  /** Whether another with the same text and meaning was translated otherwise. */
  readonly isInDoubt?: boolean;
}

/** For each new unit, a vanished one with the same text, if possible translated and meant the same. */
export function pairByText(fresh: readonly Unit[], vanished: readonly Unit[]): Map<Unit, Match> {
  const pairs = new Map<Unit, Match>();
  if (!fresh.length) return pairs;
  const byText = groupBy(vanished.toSorted(workFirst), ({ source }) => identity(source));
  const taken = new Set<Unit>();
  for (const unit of fresh) {
    const namesakes = (unit.source?.length && byText.get(identity(unit.source))) || [];
    const meant = namesakes.filter(({ meaning }) => meaning === unit.meaning);
    const candidates = meant.length ? meant : namesakes;
    const translated = candidates.filter(holdsWork);
    const match = translated.find((each) => !taken.has(each)) ?? candidates[0];
    if (!match) continue;
    taken.add(match);
    const isInDoubt = translated.some(({ target }) => !sameWording(target, match.target));
    pairs.set(unit, { unit: match, isInDoubt });
  }
  return pairs;
}

function workFirst(a: Unit, b: Unit): number {
  return Number(holdsWork(b)) - Number(holdsWork(a));
}
