import {
  internalHoldsWork as holdsWork,
  sourceMessage,
  targetMessage,
} from 'ngx-i18n-store/formats';
import { wording } from '../merge/wording';
import type { PoCatalogue } from '../po/read-po';
import { detached } from './detached';
import type { InputContext } from './input-context';
import { NO_SOURCE, placeOf } from './table';

/** Adds a PO file to the table. Its messages are plain text, as those of a dictionary are. */
export function addEntries(
  path: string,
  { units, isKeyed, stamp }: PoCatalogue,
  { from, to }: { readonly from?: string; readonly to?: string },
  { table, destination, ownFiles }: InputContext,
): void {
  table.stamps.set(path, stamp);
  // In the project's own files, the master decides which ids there are and what their sources say.
  const followsMaster = !!ownFiles && table.rows.size > 0;
  for (const unit of units) {
    const { id: key, meaning, description, locations, notes } = unit;
    if (followsMaster && !table.rows.has(key)) continue;
    const where = { file: path, at: unit.line ?? 1 };
    const row = table.rows.get(key) ?? table.row(detached(key));
    const master = from ? row.cells.get(from) : undefined;
    // Where the msgid is the key, it cannot be an older source, and may be no text at all.
    const isMereKey = !isKeyed && (!!master || destination?.sourceOf(key) !== undefined);
    const source = isMereKey || notes?.includes(NO_SOURCE) ? undefined : sourceMessage(unit);
    if (from && !master && source !== undefined) {
      row.cells.set(from, { message: detached(source), ...where });
      // A translator's comment is about one language, and the details go into the files of all.
      row.details = detached({ meaning, description, locations, notes: to ? undefined : notes });
    }

    const message = targetMessage(unit);
    if (to && message === undefined && holdsWork(unit) && !ownFiles) {
      const reason = 'Only some of its plural forms are translated.';
      table.leftOut.push({ place: placeOf(where), key, language: to, reason });
    }
    if (!to || message === undefined) continue;
    const isOutdated =
      master && source !== undefined && wording([master.message]) !== wording([source]);
    // The source language's own translation is its final wording.
    if (to === from && isOutdated) continue;
    if (to === from) row.cells.delete(to);
    const state = isOutdated ? 'needs-review' : unit.state;
    table.set(row.key, to, { message: detached(message), state, ...where });
  }
}
