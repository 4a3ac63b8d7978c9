import { isTranslated, type Content } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import { posix } from 'node:path';
import { readCatalogueFile } from '../../catalogues/catalogue-file';
import { appOf, findTranslations } from '../../catalogues/find-translations';
import { isObject, parseJson } from '../../dictionaries/parse-json';
import { portablePath } from '../../files/portable-path';
import { readTextFile } from '../../files/text-file';
import type { Config } from '../../project/config';
import { findCatalogue } from '../../project/project';

/** One translation in a file of `@angular/localize`. */
export interface Target {
  readonly content: Content;
  readonly needsReview: boolean;
  readonly file: string;
  readonly line: number;
}

/** The translations that a project on `@angular/localize` has, by language and id. */
export class ExistingTranslations {
  private readonly byLanguage = new Map<string, Map<string, Target>>();
  private readonly asked = new Set<string>();

  /** @param languageOf Gives the dictionaries' language for a locale. */
  static async read(
    config: Config,
    languageOf: (locale: string, all: readonly string[]) => string | undefined,
  ): Promise<ExistingTranslations> {
    const existing = new ExistingTranslations();
    const files = translationFiles(config);
    const errors: I18nError[] = [];
    const note = (error: unknown): [] => {
      if (!(error instanceof I18nError)) throw error;
      errors.push(error);
      return [];
    };
    for (const [locale, paths] of files) {
      const language = languageOf(locale, [...files.keys()]);
      if (!language) continue;
      const targets = existing.byLanguage.get(language) ?? new Map<string, Target>();
      existing.byLanguage.set(language, targets);
      // As in Angular's builder, the last file that has an id wins.
      for (const path of paths) {
        for (const [id, target] of await readTargets(path, config).catch(note))
          targets.set(id, target);
      }
    }
    // To go on would leave those languages behind for good, since the marks are then gone.
    if (errors[0])
      throw new I18nError(errors[0].code, errors.map(({ message }) => message).join('\n'));
    return existing;
  }

  get languages(): string[] {
    return [...this.byLanguage.keys()];
  }

  /** The translation under the first of some ids that has one. */
  find(language: string, ids: readonly string[]): Target | undefined {
    for (const id of ids) this.asked.add(id);
    return ids.map((id) => this.byLanguage.get(language)?.get(id)).find(Boolean);
  }

  /** The ids that no text of the code has asked for, each with the first place that translates it. */
  unasked(): { id: string; file: string; line: number }[] {
    const all = [...this.byLanguage.values()].flatMap((targets) => [...targets]).reverse();
    return [...new Map(all)]
      .filter(([id]) => !this.asked.has(id))
      .map(([id, { file, line }]) => ({ id, file, line }))
      .reverse();
  }
}

/** The source locale that `angular.json` sets. */
export function sourceLocaleOf(config: Config): string | undefined {
  return appOf(masterOf(config), config)?.sourceLocale;
}

/** The master need not exist, since many projects do not commit it. */
function masterOf(config: Config): string {
  return findCatalogue(config) ?? portablePath(config.folder, 'src/locale/messages.xlf');
}

/** Those that `angular.json` lists, and those beside the master that it does not. */
function translationFiles(config: Config): Map<string, readonly string[]> {
  const master = masterOf(config);
  const files = new Map(appOf(master, config)?.locales);
  const listed = [...files.values()].flat();
  const source = config.sourceLanguage ?? sourceLocaleOf(config) ?? 'en';
  for (const extension of new Set([posix.extname(master).replace('.xmb', '.xtb'), '.xtb'])) {
    for (const [tag, path] of findTranslations(master, extension, source, config).paths)
      if (!listed.includes(path) && !files.has(tag)) files.set(tag, [path]);
  }
  return files;
}

async function readTargets(path: string, config: Config): Promise<[string, Target][]> {
  // A library's own texts stay with the library.
  if (path.includes('node_modules/')) return [];
  if (/\.(json|arb)$/.test(path)) return readJsonTargets(path, config);
  const { catalogue } = await readCatalogueFile(path, config.encoding);
  return catalogue.units.filter(isTranslated).map(({ id, target = [], state, line = 1 }) => {
    return [id, { content: target, needsReview: state === 'needs-review', file: path, line }];
  });
}

/** Angular's own JSON, and ARB. Both write a placeholder as `{$NAME}`. */
async function readJsonTargets(path: string, config: Config): Promise<[string, Target][]> {
  const json = parseJson(await readTextFile(path, config.encoding));
  const messages = isObject(json)
    ? isObject(json['translations'])
      ? json['translations']
      : json
    : {};
  return Object.entries(messages).flatMap(([id, text]): [string, Target][] => {
    if (id.startsWith('@') || typeof text !== 'string') return [];
    const content = text.split(/\{\$([^{}]*)\}/).map((part, i) => (i % 2 ? { name: part } : part));
    return [[id, { content, needsReview: false, file: path, line: 1 }]];
  });
}
