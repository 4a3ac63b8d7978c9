import { existsSync, readdirSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { portablePath } from '../files/portable-path';
import { mayBeLanguage, namesLanguage } from '../languages/language-tag';
import type { Config } from '../project/config';
import { tagOfLocale } from './po-header';

const FOLDERS = [
  'po',
  'locale',
  'locales',
  'i18n',
  'src/locale',
  'src/i18n',
  'src/assets/i18n',
  'public/i18n',
];

/** The one template in the usual folders of a project. */
export function findTemplate({ folder }: Config): string | undefined {
  const found = FOLDERS.map((each) => portablePath(folder, each)).flatMap((each) =>
    namesIn(each).flatMap((name) => (name.endsWith('.pot') ? `${each}/${name}` : [])),
  );
  return found.length === 1 ? found[0] : undefined;
}

/** The PO files of a template by language, in whichever of gettext's usual layouts has the most. */
export function findPoFiles(
  master: string,
  config: Config,
): { paths: Map<string, string>; newPath(language: string): string } {
  const { dir, name } = posix.parse(master);
  // A PO file may serve as the template, and then lies where the others do.
  const inLocale = /^(?:(.*)\/)?[^/]+\/LC_MESSAGES$/.exec(dir);
  const folder = config.translations ?? portablePath(inLocale ? (inLocale[1] ?? '') : dir);
  const stem = master.endsWith('.po') ? name.replace(/[._-][a-z]{2,3}([-_][A-Z]\w+)?$/, '') : name;
  const beside = ['', ...['.', '-', '_'].map((mark) => stem + mark)].map((start) => [start, '.po']);
  const below = [`/LC_MESSAGES/${name}.po`, `/${name}.po`].map((end) => ['', end]);

  const names = namesIn(folder);
  const layouts = [...beside, ...below].map(([start = '', end = '']) => {
    const pathOf = (locale: string): string => portablePath(folder, start + locale + end);
    const locales = names
      .filter((each) => each.startsWith(start))
      .map((each) => each.slice(start.length, end === '.po' ? -end.length : undefined))
      .filter(
        (locale) =>
          !locale.includes('.') && isLanguage(tagOfLocale(locale)) && existsSync(pathOf(locale)),
      );
    const hasUnderscores =
      end.includes('LC_MESSAGES') || locales.some((each) => each.includes('_'));
    const newPath = (tag: string): string =>
      pathOf(hasUnderscores ? tag.replaceAll('-', '_') : tag);
    return {
      paths: new Map(locales.map((locale) => [tagOfLocale(locale), pathOf(locale)])),
      newPath,
    };
  });
  return layouts.reduce((best, each) => (each.paths.size > best.paths.size ? each : best));
}

function isLanguage(tag: string): boolean {
  return namesLanguage(tag) || mayBeLanguage(tag);
}

function namesIn(folder: string): string[] {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? readdirSync(folder).sort() : [];
}
