import { I18nError } from 'ngx-i18n-store/messages';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { portablePath } from '../files/portable-path';
import { changeText, readTextFile } from '../files/text-file';
import type { FileChange } from '../files/write-changes';
import { PRELOAD_SCRIPT } from './preload-script';

export interface Preload {
  readonly manifest: object;
  /** The `url` that the application gives `manifestLoader`. */
  readonly url: string;
  readonly sourceLanguage: string;
  readonly isFilled: boolean;
  /** The name under which the application remembers the language, if it is not `lang`. */
  readonly key: string | undefined;
}

const EARLIER =
  /(\r?\n[ \t]*)?<script\b[^>]*\bid=["']?i18n-(manifest|preload)\b[^>]*>[^]*?<\/script>/g;
const COMMENT = /<!--[^]*?-->/g;

/** Puts the manifest into a page, with the script that asks for the text early. */
export async function addPreload(
  path: string,
  preload: Preload,
): Promise<{ changes: FileChange[]; lines: string[]; warnings: string[] }> {
  const file = await readTextFile(path);
  const hash = `'sha256-${createHash('sha256').update(PRELOAD_SCRIPT).digest('base64')}'`;
  const page = allowScript(file.text.replace(EARLIER, ''), hash);
  const position = insertionPoint(page);
  if (position === undefined) {
    const problem = `${path} has no <head>. Give --preload the application's index.html.`;
    throw new I18nError('invalid-config', problem);
  }

  const gap = /^\r?\n[ \t]*/.exec(page.slice(position))?.[0] ?? '';
  const nonce = /\bngCspNonce=("[^"]*"|'[^']*')/i.exec(page)?.[1];
  const scripts = [
    manifestElement(preload),
    `<script id="i18n-preload"${nonce ? ` nonce=${nonce}` : ''}>${PRELOAD_SCRIPT}</script>`,
  ];
  const text =
    page.slice(0, position) + scripts.map((script) => gap + script).join('') + page.slice(position);

  const worker = portablePath(dirname(path), 'ngsw.json');
  const stale = `${worker} has the hash of the page as it was. Run ngsw-config again, or give --preload the source index.html before ng build.`;
  return {
    changes: await changeText(file, text),
    lines: [
      `${path} asks for its text early. A Content Security Policy needs ${hash} in script-src.`,
    ],
    warnings: existsSync(worker) && text !== file.text ? [stale] : [],
  };
}

function manifestElement({ manifest, url, sourceLanguage, isFilled, key }: Preload): string {
  const attribute = (value: string): string =>
    value.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  // In ASCII, so that it fits a page in any encoding, and with nothing that could end the element.
  const json = JSON.stringify(manifest).replace(
    /[^ -~]|[<>&]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const data = Object.entries({ url, source: sourceLanguage, filled: isFilled && 'true', key })
    .flatMap(([name, value]) => (value ? `data-${name}="${attribute(value)}"` : []))
    .join(' ');
  return `<script id="i18n-manifest" type="application/json" ${data}>${json}</script>`;
}

/** After what has to come first, and so before the style sheets, for which a script would wait. */
function insertionPoint(page: string): number | undefined {
  const visible = page.replace(COMMENT, (comment) => ' '.repeat(comment.length));
  const ends = [/<head(\s[^>]*)?>/i, /<meta\s[^>]*charset[^>]*>/i, /<base\s[^>]*>/i].map((tag) => {
    const match = tag.exec(visible);
    return match ? match.index + match[0].length : undefined;
  });
  return ends[0] && Math.max(...ends.map((end) => end ?? 0));
}

/** Adds the hash to a policy in the page that names scripts by hash, as that of Angular's `autoCsp` does. */
function allowScript(page: string, hash: string): string {
  return page.replace(/<meta\s[^>]*Content-Security-Policy[^>]*>/i, (meta) =>
    meta.includes(hash) ? meta : meta.replace(/script-src(?= [^;"]*'sha256-)/, `$& ${hash}`),
  );
}
