import {
  internalMessageToTarget as messageToTarget,
  messageToContent,
  sourceMessage,
  targetMessage,
  type Content,
  type Unit,
} from 'ngx-i18n-store/formats';
import type { Fillable } from '../merge/open-for-filling';
import type { Conversion } from './conversion';
import { placeholdersIn } from './match-placeholders';
import { NO_SOURCE, type Cell, type Row } from './table';
import { qualifiedKey } from './unit-keys';

/** The catalogue that a unit is in. */
export interface TargetFile {
  readonly language: string;
  readonly isEmpty: boolean;
  /** Present for one of the project's own, which the app reads. */
  readonly app?: Pick<Fillable, 'faultOf'>;
}

export function rowOf(unit: Unit, rows: ReadonlyMap<string, Row>): Row | undefined {
  const { id, name, file } = unit;
  const keys = [id, name ?? id];
  const all = file ? [...keys.map((key) => qualifiedKey(unit, key)), ...keys] : keys;
  return rows.get(all.find((key) => rows.has(key)) ?? id);
}

/** A unit with a row's text as its target, if the screen admits that. */
export function withTarget(
  unit: Unit,
  { key, cells }: Row,
  file: TargetFile,
  { screen }: Conversion,
): Unit {
  const { language, app } = file;
  const cell = cells.get(language);
  if (!cell) return unit;
  const current = targetMessage(unit);
  const arrival = {
    key,
    language,
    cell,
    current,
    isFileEmpty: file.isEmpty,
    syntax: 'auto',
  } as const;
  if (cell.message === current) {
    if (!screen.admits({ ...arrival, text: current })) return unit;
    // An export calls any sound text translated, which says nothing new when it comes back.
    const isNews =
      cell.state !== 'translated' || !app || unit.state === 'needs-review' || unit.state === 'new';
    return cell.state && cell.state !== unit.state && isNews
      ? { ...unit, state: cell.state }
      : unit;
  }
  const notes = unit.source ? unit.notes : [...(unit.notes ?? []), NO_SOURCE];
  const target = targetOf(cell, unit, !!app);
  const written = { ...unit, notes, target, state: cell.state ?? 'translated' };
  const isAdmitted = screen.admits({
    ...arrival,
    text: app ? (targetMessage(written) ?? '') : cell.message,
    source: sourceMessage(unit),
    isLiteral: unit.bracesAreText,
    awaitsReview: unit.state === 'needs-review',
    fault: app?.faultOf(written, 'person'),
    mustBeSound: !!app,
  });
  return isAdmitted ? written : unit;
}

/** A cell's text with the placeholders of the unit's own source, which bring their XML along. */
function targetOf({ content, message }: Cell, unit: Unit, isForApp: boolean): Content {
  const twins = placeholdersIn(unit.source ?? []);
  const bound = content?.map((part) => {
    if (typeof part === 'string') return part;
    const twin = twins.find(({ name }) => name === part.name);
    return twin && (isForApp || (part.text ?? twin.text) === twin.text) ? twin : part;
  });
  // A placeholder under another name may still stand for the same as one of the source.
  const isForeign =
    isForApp && placeholdersIn(bound ?? []).some((part) => part.text && !twins.includes(part));
  if (bound && !isForeign) return bound;
  return isForApp || unit.bracesAreText
    ? messageToTarget(message, unit)
    : messageToContent(message, unit.source);
}
