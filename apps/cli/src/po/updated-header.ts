import type { Catalogue } from 'ngx-i18n-store/formats';
import type { GettextPlurals } from './gettext-plurals';
import { EMPTY_ENTRY, type PoEntry } from './po-entry';
import { headerValue, KEYED, STAMP, withHeaderValue } from './po-header';
import type { PoTarget } from './po-target';

/** `msgfmt --check` asks for these. The dates are left to translators' tools, so that runs agree. */
const FIELDS = ['Project-Id-Version', 'PO-Revision-Date', 'Last-Translator', 'Language-Team'];

interface Traits {
  readonly isKeyed: boolean;
  readonly plurals: GettextPlurals;
  readonly hasPlurals: boolean;
  readonly encoding: string;
}

/** A file's header, with only those fields added or changed that its entries need. */
export function updatedHeader(target: PoTarget, catalogue: Catalogue, traits: Traits): PoEntry {
  const { original, master, language } = target;
  const { isKeyed, plurals, hasPlurals, encoding } = traits;
  const stored = original?.document.header;
  let header: PoEntry = stored ?? EMPTY_ENTRY;
  const set = (name: string, value: string): void => {
    if (headerValue(header, name) !== value) header = withHeaderValue(header, name, value);
  };

  if (!stored) {
    for (const name of FIELDS) set(name, '');
    const project = headerValue(master?.document.header, 'Project-Id-Version');
    if (project && !project.startsWith('PACKAGE')) set('Project-Id-Version', project);
    set('Language', language?.replaceAll('-', '_') ?? '');
    set('MIME-Version', '1.0');
  }
  const declared = /charset=(\S+)/i.exec(headerValue(header, 'Content-Type') ?? '')?.[1];
  if (!sameEncoding(declared, encoding)) {
    set('Content-Type', `text/plain; charset=${encoding.toUpperCase()}`);
  }
  if (!stored) set('Content-Transfer-Encoding', '8bit');
  const isRuleKept = headerValue(header, 'Plural-Forms') === plurals.rule.header;
  if (language && !isRuleKept && (!stored || hasPlurals)) set('Plural-Forms', plurals.rule.header);
  if (!stored && catalogue.sourceLanguage) set('X-Source-Language', catalogue.sourceLanguage);
  if (isKeyed) set(KEYED.name, KEYED.value);
  if (target.stamp) set(STAMP, target.stamp);
  return header;
}

/** gettext has no name for UTF-16, so such a file keeps the one that it has. */
function sameEncoding(declared: string | undefined, encoding: string): boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');
  return !!declared && (plain(declared) === plain(encoding) || /^utf-(16|32)/.test(encoding));
}
