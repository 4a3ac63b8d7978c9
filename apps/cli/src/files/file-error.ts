import { I18nError } from 'ngx-i18n-store/messages';

/** An error that starts with `file:line:column`, which editors and CI logs turn into a link. */
export function errorAt(
  code: string,
  path: string,
  text: string,
  offset: number,
  problem: string,
): I18nError {
  const before = text.slice(0, offset);
  const line = before.split('\n').length;
  return new I18nError(code, `${path}:${line}:${offset - before.lastIndexOf('\n')}: ${problem}`);
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist. Check the path',
  EISDIR: 'it is a folder. Give a file',
  ENOTDIR: 'a part of its path is a file. Check the path',
  EEXIST: 'a part of its path is a file. Check the path',
  EACCES: 'permission was denied. Check its owner and mode',
  EPERM: 'it is locked or protected. Close the program that has it open',
  ENOSPC: 'the disk is full. Free some space',
};

export function accessError(verb: 'read' | 'write', path: string, cause: unknown): I18nError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  const problem = `Could not ${verb} ${path}: ${CAUSES[code] ?? message}.`;
  return new I18nError('file-access', problem, { cause });
}
