import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const REPOSITORY = join(import.meta.dirname, '../../..');

const made: string[] = [];
process.on('exit', () =>
  made.forEach((folder) => rmSync(folder, { recursive: true, force: true })),
);

/** A temporary folder that is removed at exit. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'i18n-store-'));
  made.push(folder);
  return folder;
}

/** A temporary folder from which the repository's dependencies can be imported. */
export function scratchPackage(): string {
  const folder = scratchFolder();
  symlinkSync(join(REPOSITORY, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}
