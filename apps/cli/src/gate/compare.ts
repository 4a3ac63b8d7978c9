import { messageId, type Asked, type Selection } from './proposal';
import type { StoredMessage, Versions } from './stored-message';

/** Removing this many texts, and most of a file's, is taken for a mistake even if it was asked for. */
const MANY = 10;

/** What a change does to the messages of a file, or of one column of a sheet, by key. */
export interface Difference {
  readonly path: string;
  readonly column?: string;
  readonly added: string[];
  readonly changed: string[];
  readonly removed: string[];
}

/** Text that a change would destroy, although the command was not asked to. */
export interface Loss {
  readonly path: string;
  readonly cause: 'replaced' | 'removed' | 'most-removed';
  readonly keys: readonly string[];
}

export function differencesOf(path: string, { before, after }: Versions): Difference[] {
  const byColumn = new Map<string | undefined, Difference>();
  const note = (kind: 'added' | 'changed' | 'removed', { key, column }: StoredMessage): void => {
    const difference = byColumn.get(column) ?? {
      path,
      column,
      added: [],
      changed: [],
      removed: [],
    };
    byColumn.set(column, difference);
    difference[kind].push(key);
  };
  for (const [id, message] of after) {
    const old = before.get(id);
    if (!old || (old.text === undefined && message.text !== undefined)) note('added', message);
    else if (old.text !== message.text || old.context !== message.context) note('changed', message);
  }
  for (const [id, old] of before) if (!after.has(id)) note('removed', old);
  return [...byColumn.values()];
}

export function lossesOf(path: string, versions: Versions, asked: Asked = {}): Loss[] {
  const { before, after } = versions;
  const covers = (selection: Selection | undefined, { key, column }: StoredMessage): boolean =>
    !asked.keep?.has(messageId(key, column)) &&
    (selection === 'all' || !!selection?.has(messageId(key, column)));

  const replaced: StoredMessage[] = [];
  const gone: StoredMessage[] = [];
  for (const [id, old] of before) {
    const now = after.get(id);
    if (!now && (old.text !== undefined || old.isSource)) gone.push(old);
    if (now && old.text?.trim() && now.text !== old.text) replaced.push(old);
  }
  const found = {
    replaced: replaced.filter((message) => !covers(asked.replace, message)),
    removed: gone.filter((message) => !covers(asked.remove, message)),
    'most-removed': asked.remove === 'all' || asked.moves ? [] : ifMost(gone, versions),
  };
  if (found.removed.length) found['most-removed'] = [];
  return (Object.keys(found) as Loss['cause'][])
    .map((cause) => ({ path, cause, keys: found[cause].map(({ key }) => key) }))
    .filter(({ keys }) => keys.length);
}

/** The texts that go, if they are most of the file's. One that moves to another key does not go. */
function ifMost(
  gone: StoredMessage[],
  { before, after, identical = 0 }: Versions,
): StoredMessage[] {
  if (gone.length < MANY) return [];
  const arrived = new Set([...after].flatMap(([id, { text }]) => (before.has(id) ? [] : text)));
  const lost = gone.filter(({ text }) => text && !arrived.has(text));
  const texts = identical + [...before.values()].filter(({ text }) => text).length;
  return lost.length >= MANY && lost.length > texts / 2 ? lost : [];
}
