import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { accessError } from './file-error';
import { stagingPath } from './leftovers';

/** New content for a file. Without `bytes`, the file is removed. */
export interface FileChange {
  readonly path: string;
  readonly bytes?: Buffer;
}

/** The changes that would make a difference. */
export function pendingChanges<Change extends FileChange>(changes: readonly Change[]): Change[] {
  return changes.filter(({ path, bytes }) => {
    if (!fs.existsSync(path)) return bytes !== undefined;
    try {
      return !bytes?.equals(fs.readFileSync(path));
    } catch (cause) {
      throw accessError('write', path, cause);
    }
  });
}

export function appendText(path: string, text: string): void {
  try {
    fs.appendFileSync(path, text);
  } catch (cause) {
    throw accessError('write', path, cause);
  }
}

/**
 * Writes every file beside its place first, and renames them only once all are on the disk. A full
 * disk therefore changes no file, and a kill leaves each one whole, either old or new.
 */
export function writeChanges(changes: readonly FileChange[]): void {
  const staged = new Map<string, { temporary: string; target: string }>();
  let current = '';
  try {
    for (const { path, bytes } of changes) {
      if (!bytes) continue;
      current = path;
      const exists = fs.existsSync(path);
      // A link stays a link, and a file that is read-only stays as it is.
      const target = exists ? fs.realpathSync(path) : path;
      if (exists) fs.accessSync(target, fs.constants.W_OK);
      const temporary = stagingPath(target);
      fs.mkdirSync(dirname(target), { recursive: true });
      staged.set(path, { temporary, target });
      fs.writeFileSync(temporary, bytes, { flag: 'wx', flush: true });
      if (exists) fs.chmodSync(temporary, fs.statSync(target).mode);
    }
    for (const { path } of changes) {
      current = path;
      const file = staged.get(path);
      if (file) fs.renameSync(file.temporary, file.target);
      else fs.rmSync(path, { force: true });
    }
  } catch (cause) {
    for (const { temporary } of staged.values()) fs.rmSync(temporary, { force: true });
    throw accessError('write', current, cause);
  }
}
