import { relative, resolve } from 'node:path';

/** A path from the working folder with forward slashes, so that reports and files agree everywhere. */
export function portablePath(...segments: string[]): string {
  return relative('.', resolve(...segments)).replaceAll('\\', '/') || '.';
}
