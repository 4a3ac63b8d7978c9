import { internalHoldsWork as holdsWork, sourceMessage } from 'ngx-i18n-store/formats';
import { readPo, type PoCatalogue } from '../po/read-po';
import type { StoredMessage, StoredMessages, Versions } from './stored-message';

/** An entry that becomes obsolete counts as removed, since the app no longer gets it. */
export function poVersions(path: string, before: string, after: string): Versions {
  const fresh = readPo(path, after);
  // The change may put back the header that says which part of an entry is its key.
  const old = readPo(path, before, () => fresh.isKeyed);
  return { before: messagesOf(old), after: messagesOf(fresh) };
}

function messagesOf({ units }: PoCatalogue): StoredMessages {
  const messages = new Map<string, StoredMessage>();
  for (const unit of units) {
    const { id: key, target, state, description, notes = [] } = unit;
    let id = key;
    while (messages.has(id)) id += '\0';
    messages.set(id, {
      key,
      text: holdsWork(unit) ? sourceMessage({ id, source: target }) : undefined,
      context: [sourceMessage(unit), state, description, ...notes].join('\0'),
    });
  }
  return messages;
}
