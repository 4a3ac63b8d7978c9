import { posix } from 'node:path';
import { tagOfLocale } from '../po/po-header';
import { mayBeLanguage, namesLanguage } from './language-tag';
import { Languages } from './languages';

/** The language in a name such as `de.json`, `messages.de.xlf` or `locale-pt_BR.json`. */
export function languageInFileName(
  path: string,
  languages = new Languages([]),
): string | undefined {
  // A tool adds its own extension, as in `messages.de.xlf.sdlxliff`.
  const name = posix.parse(path).name.replace(/\.(xlf|xliff|json)$/i, '');
  const endings = [...name.matchAll(/^|[._-]/g)].map((m) => name.slice(m.index + m[0].length));
  return endings.map(asTag).find((ending) => isLanguage(ending, languages));
}

/** The same, or else the language that the file's folder is named for. */
export function languageInName(path: string, languages = new Languages([])): string | undefined {
  const folder = asTag(posix.basename(posix.dirname(path).replace(/\/LC_MESSAGES$/, '')));
  const isForLanguage = folder !== 'po' && isLanguage(folder, languages);
  return languageInFileName(path, languages) ?? (isForLanguage ? folder : undefined);
}

/** gettext writes `sr@latin` for `sr-Latn`. */
function asTag(name: string): string {
  return name.includes('@') ? tagOfLocale(name) : name;
}

function isLanguage(name: string, languages: Languages): boolean {
  if (!/^[a-z]/.test(name)) return false;
  return (
    languages.own.includes(languages.named(name)) || (namesLanguage(name) && mayBeLanguage(name))
  );
}
