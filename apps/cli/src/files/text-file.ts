import { I18nError } from 'ngx-i18n-store/messages';
import { isAscii, isUtf8 } from 'node:buffer';
import { errorAt } from './file-error';
import { makeRoomFor } from './make-room';
import { readBytes } from './read-bytes';
import type { FileChange } from './write-changes';

/** A file's text, and how to store it again the way it was. */
export interface TextFile {
  readonly path: string;
  readonly text: string;
  readonly encoding: string;
  readonly bom: boolean;
}

const MARKS: readonly (readonly [encoding: string, hex: string])[] = [
  ['utf-8', 'efbbbf'],
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];

/** Most runs meet only UTF-8, and never load the tables of other encodings. */
const loadIconv = async (): Promise<typeof import('iconv-lite')> => {
  const module = await import('iconv-lite');
  return module.default ?? module;
};

export function newTextFile(path: string): TextFile {
  return { path, text: '', encoding: 'utf-8', bom: false };
}

/** @param codePage For a file that is not Unicode and does not declare its encoding. */
export function readTextFile(path: string, codePage?: string): Promise<TextFile> {
  return decodeText(path, readBytes(path), codePage);
}

export async function decodeText(path: string, all: Buffer, codePage?: string): Promise<TextFile> {
  const start = all.toString('hex', 0, 4);
  const [marked, mark = ''] = MARKS.find(([, hex]) => start.startsWith(hex)) ?? [];
  const bytes = all.subarray(mark.length / 2);
  const encoding = marked ?? unmarkedEncoding(bytes, codePage);
  const file = { path, encoding, bom: marked !== undefined };

  if (/^utf-?8$/i.test(encoding)) {
    const text = bytes.toString('utf8');
    if (isUtf8(bytes)) return { ...file, encoding: 'utf-8', text };
    const remedy = 'Save the file as UTF-8, or name its code page, as in --encoding windows-1252.';
    throw undecodable(path, text, `This is not UTF-8, and nothing says what it is. ${remedy}`);
  }
  const iconv = await loadIconv();
  if (!iconv.encodingExists(encoding)) {
    const problem = `${path}: The encoding "${encoding}" is unknown. Save the file as UTF-8.`;
    throw new I18nError('invalid-encoding', problem);
  }
  const text = iconv.decode(bytes, encoding, { stripBOM: false });
  if (text.includes('\ufffd') && !iconv.encode(text, encoding).equals(bytes)) {
    throw undecodable(path, text, `This is not ${encoding}. Save the file as UTF-8.`);
  }
  return { ...file, text };
}

function unmarkedEncoding(bytes: Buffer, codePage: string | undefined): string {
  // All our formats start with ASCII, which in UTF-16 has a zero byte on one side.
  if (bytes[0] && bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1]) return 'utf-16be';
  const head = bytes.toString('latin1', 0, 200);
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1];
  // A declaration of UTF-16 that can be read as ASCII is wrong.
  if (declared && !/^utf/i.test(declared)) return declared;
  return poCharset(bytes) ?? (codePage && !isUtf8(bytes) ? codePage : 'utf-8');
}

/** The code page that the header of a PO file names, unless an editor has since saved it as UTF-8. */
function poCharset(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, 65_536);
  const start = head.search(/^msgid\s*""\s*msgstr/m);
  const header = start < 0 ? '' : head.slice(start).replace(/"\s*\n\s*"/g, '');
  const charset = /^.*\s*.*?Content-Type:[^\\]*?charset=([\w.:-]+)/i.exec(header)?.[1];
  if (!charset || /^(utf|charset$|(us-)?ascii$)/i.test(charset)) return undefined;
  return isUtf8(bytes) && !isAscii(bytes) ? undefined : charset;
}

function undecodable(path: string, text: string, problem: string): I18nError {
  return errorAt('invalid-encoding', path, text, text.indexOf('\ufffd'), problem);
}

/**
 * The change that gives a file a new text in its own encoding, or none if the text is the same.
 * @param escape Spells a character that the encoding lacks.
 */
export async function changeText(
  file: TextFile,
  text: string,
  escape?: (character: string) => string,
): Promise<FileChange[]> {
  const { path, encoding } = file;
  if (text === file.text) return [];
  makeRoomFor(text.length);
  const marked = file.bom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8') return [{ path, bytes: Buffer.from(marked) }];

  const iconv = await loadIconv();
  const fitting = marked.replace(/[^\0-\x7f\ufeff]/gu, (character) => {
    if (iconv.decode(iconv.encode(character, encoding), encoding) === character) return character;
    if (escape) return escape(character);
    const problem = `${path}: ${encoding} cannot hold "${character}". Save the file as UTF-8 first.`;
    throw new I18nError('unwritable-text', problem);
  });
  return [{ path, bytes: iconv.encode(fitting, encoding) }];
}
