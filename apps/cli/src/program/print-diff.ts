import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { existsSync } from 'node:fs';
import { decodeText, readTextFile } from '../files/text-file';
import type { Proposal } from '../gate/proposal';

/** Changes to text files as a unified diff. */
export async function printDiff(changes: readonly Proposal[], codePage?: string): Promise<string> {
  const patches = changes.map(async ({ path, bytes }) => {
    const before = existsSync(path) ? (await readTextFile(path, codePage)).text : undefined;
    const after = bytes && (await decodeText(path, bytes, codePage)).text;
    const from = before === undefined ? '/dev/null' : `a/${path}`;
    const to = after === undefined ? '/dev/null' : `b/${path}`;
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    return createTwoFilesPatch(from, to, before ?? '', after ?? '', undefined, undefined, options);
  });
  return (await Promise.all(patches)).join('');
}
