import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { flattenFile } from '../dictionaries/dictionary-file';
import { parseJson } from '../dictionaries/parse-json';
import { readBytes } from '../files/read-bytes';
import { decodeText } from '../files/text-file';
import { isPo } from '../po/is-po';
import { catalogueVersions, utf8CatalogueVersions } from './catalogue-versions';
import type { Proposal } from './proposal';
import type { StoredMessage, StoredMessages, Versions } from './stored-message';

/**
 * Reads a file as it is on the disk now and as it would be. Nothing that the command read is used,
 * so a file that it overlooked, or that was edited meanwhile, is seen as it is.
 */
export async function readVersions({ path, bytes, holds, encoding }: Proposal): Promise<Versions> {
  const old = existsSync(path) ? readBytes(path) : undefined;
  const decode = async (content: Buffer | undefined): Promise<string> =>
    content ? (await decodeText(path, content, encoding)).text : '';

  if (holds === 'catalogue' && isPo(path, (bytes ?? old)?.toString('latin1', 0, 200) ?? '')) {
    const { poVersions } = await import('./po-versions');
    return poVersions(path, await decode(old), await decode(bytes));
  }
  if (holds === 'catalogue') {
    if (encoding === 'utf-8' && (!old || isUtf8(old)))
      return utf8CatalogueVersions(path, old, bytes);
    return catalogueVersions(path, await decode(old), await decode(bytes));
  }
  if (holds === 'dictionary') {
    const before = dictionaryMessages(path, await decode(old));
    return { before, after: dictionaryMessages(path, await decode(bytes)) };
  }
  const { csvMessages, xlsxMessages } = await import('./sheet-messages');
  const read = async (content: Buffer | undefined): Promise<StoredMessages> => {
    if (!content) return new Map();
    return holds === 'csv' ? csvMessages(path, await decode(content)) : xlsxMessages(path, content);
  };
  return { before: await read(old), after: await read(bytes) };
}

function dictionaryMessages(path: string, text: string): StoredMessages {
  const value = parseJson({ path, text });
  const texts = flattenFile(path, value);
  const messages = new Map<string, StoredMessage>();
  const visit = (node: object, prefix: string): void => {
    for (const [name, child] of Object.entries(node) as [string, unknown][]) {
      const key = prefix + name;
      if (typeof child === 'object' && child) visit(child, `${key}.`);
      else messages.set(key, { key, text: texts.get(key) });
    }
  };
  visit(value as object, '');
  return messages;
}
