import type { Catalogue, CatalogueFormat, Content } from 'ngx-i18n-store/formats';
import { I18nError, internalSameLanguage as sameLanguage } from 'ngx-i18n-store/messages';
import {
  changeCatalogue,
  FORMAT_NAMES,
  openCatalogueFile,
  readCatalogueFile,
  type ExistingCatalogue,
} from '../catalogues/catalogue-file';
import { languageFiles } from '../catalogues/find-translations';
import { portablePath } from '../files/portable-path';
import type { Proposal } from '../gate/proposal';
import { areRelated } from '../languages/language-tag';
import { Languages } from '../languages/languages';
import { emptyMasterError } from '../merge/empty-master-error';
import { mergeCatalogue, type MergeCounts } from '../merge/merge-catalogue';
import { requireMatchingFormat } from '../merge/require-matching-format';
import { count } from '../program/phrases';
import type { Terminal } from '../program/terminal';
import type { Run } from '../translate/translate-units';
import { beautify } from './beautify';
import { ngxTranslateExport } from './ngx-translate-export';
import type { Profile } from './profile';

const FORMATS: Readonly<Record<string, CatalogueFormat>> = {
  xlf: 'xliff12',
  xlf2: 'xliff20',
  xmb: 'xmb',
};

export interface MergeReport {
  readonly changes: Proposal[];
  readonly infos: string[];
  readonly warnings: string[];
}

/** Works out every file that a profile asks for. Nothing is written here. */
export async function mergeProfile(profile: Profile, terminal: Terminal): Promise<MergeReport> {
  const report: MergeReport = { changes: [], infos: [], warnings: [...profile.warnings] };
  const { master, sourceLanguage } = await readMaster(profile, report);
  const translator = profile.autotranslate.length && (await createTranslator(profile, terminal));
  const extension = profile.i18nFormat === 'xmb' ? 'xtb' : 'xlf';
  const existing = languageFiles(profile.genDir, `${profile.i18nBaseFile}.`, `.${extension}`);
  // The profile may well list both `he` and `iw`, and then means two files.
  const others = existing.map(([tag]) => tag).filter((tag) => !profile.languages.includes(tag));
  const spelt = (language: string): string =>
    existing.some(([tag]) => tag === language) ? language : new Languages(others).named(language);
  const pathOf = (language: string, ending: string): string =>
    portablePath(profile.genDir, `${profile.i18nBaseFile}.${spelt(language)}.${ending}`);
  // Paid requests start only when every file is known to be readable.
  for (const language of translator ? profile.languages : []) {
    await openCatalogueFile(pathOf(language, extension), profile.encoding);
  }

  async function mergeLanguage(language: string): Promise<void> {
    const file = await openCatalogueFile(pathOf(language, extension), profile.encoding);
    requireMatchingFormat(master, file);
    const isSource = language === profile.defaultLanguage;
    const merged = mergeCatalogue({ ...master.catalogue, sourceLanguage }, file.catalogue, {
      language,
      isSource,
      removeUnused: profile.removeUnusedIds,
      preserveOrder: profile.preserveOrder,
      match: profile.allowIdChange ? 'same' : 'none',
      matchedState: 'translated',
      draft: (source) => (isSource || profile.useSourceAsTarget ? affix(source, profile) : []),
    });
    if (!master.catalogue.units.length && merged.counts.unused && profile.removeUnusedIds) {
      throw emptyMasterError(master.path, file.path, 'set "removeUnusedIds" to false');
    }
    let { catalogue } = merged;
    if (translator && profile.autotranslate.includes(language)) {
      catalogue = await autotranslate(
        catalogue,
        profile.defaultLanguage,
        language,
        translator,
        report,
      );
    }

    const reformat = profile.beautifyOutput ? beautify : undefined;
    const changes = await changeCatalogue(file, catalogue, master, {
      asked: merged.asked,
      reformat,
    });
    report.changes.push(...changes);
    const action = !file.catalogue ? 'created' : changes.length ? 'updated' : 'was up to date:';
    report.infos.push(`${action} ${file.path}`);
    report.warnings.push(...describe(merged.counts, file.path, isSource, profile));
    if (profile.supportNgxTranslate) {
      const pattern = profile.ngxTranslateExtractionPattern;
      const old = file.catalogue?.units ?? [];
      report.changes.push(
        ngxTranslateExport(pathOf(language, 'json'), catalogue.units, old, pattern),
      );
    }
  }

  for (const [index, language] of profile.languages.entries()) {
    terminal.progress('Merging languages', index, profile.languages.length);
    await mergeLanguage(language);
  }
  return report;
}

async function readMaster(
  { i18nFile, i18nFormat, encoding, defaultLanguage, namesDefaultLanguage }: Profile,
  report: MergeReport,
): Promise<{ master: ExistingCatalogue; sourceLanguage?: string }> {
  const master = await readCatalogueFile(i18nFile, encoding);
  const { format, units, sourceLanguage } = master.catalogue;
  if (format !== FORMATS[i18nFormat]) {
    const problem = `${i18nFile} is ${FORMAT_NAMES[format]}, but "i18nFormat" is "${i18nFormat}". Correct the option.`;
    throw new I18nError('invalid-config', problem);
  }
  report.infos.push(`master contains ${count(units.length, 'unit')}`);
  const nameless = units.filter(({ id }) => !id).length;
  if (nameless) report.warnings.push(`master has ${count(nameless, 'unit')} without an id`);
  if (format === 'xmb' || !sourceLanguage || sameLanguage(sourceLanguage, defaultLanguage)) {
    return { master, sourceLanguage };
  }
  if (!namesDefaultLanguage && !areRelated(sourceLanguage, defaultLanguage)) {
    report.warnings.push(
      `the master is in ${sourceLanguage}, but ${defaultLanguage} is taken for the source; set "defaultLanguage" to the right one`,
    );
    return { master, sourceLanguage };
  }
  report.warnings.push(
    `changed the master's language from ${sourceLanguage} to ${defaultLanguage}`,
  );
  const corrected = { ...master.catalogue, sourceLanguage: defaultLanguage };
  report.changes.push(...(await changeCatalogue(master, corrected, format)));
  return { master, sourceLanguage: defaultLanguage };
}

/** Text outside the braces would break a message that is one plural or select. */
function affix(source: Content, { targetPraefix, targetSuffix }: Profile): Content {
  const isIcu = typeof source[0] === 'string' && /^\s*\{[^{},]+,\s*(plural|select)/.test(source[0]);
  if (isIcu || !(targetPraefix || targetSuffix)) return source;
  return [targetPraefix, ...source, targetSuffix].filter((part) => part !== '');
}

async function createTranslator(profile: Profile, terminal: Terminal): Promise<Run> {
  const provider = (await import('../translate/providers/google')).google();
  const apiKeyFile = profile.apikeyfile || terminal.env['API_KEY_FILE'];
  const translator = await provider.connect({ apiKey: profile.apikey, apiKeyFile, terminal });
  return { translator, tries: provider.tries };
}

async function autotranslate(
  catalogue: Catalogue,
  sourceLanguage: string,
  language: string,
  run: Run,
  { warnings }: MergeReport,
): Promise<Catalogue> {
  const { isGap, translateUnits } = await import('../translate/translate-units');
  const job = { units: catalogue.units, sourceLanguage, language, syntax: 'auto' } as const;
  const { translated, rejected, failure } = await translateUnits(job.units.filter(isGap), job, run);
  warnings.push(`translated ${count(translated.size, 'unit')} into ${language}; please review`);
  for (const { key, reason } of rejected) warnings.push(`"${key}" stays untranslated. ${reason}`);
  if (failure) warnings.push(failure.message);
  return { ...catalogue, units: catalogue.units.map((unit) => translated.get(unit) ?? unit) };
}

function describe(
  counts: MergeCounts,
  path: string,
  isSource: boolean,
  profile: Profile,
): string[] {
  const { added, changed, renamed, unused } = counts;
  return [
    added && `merged ${count(added, 'unit')} into ${path}${isSource ? '' : '; please translate'}`,
    changed && `took ${count(changed, 'changed source')} into ${path}`,
    renamed && `found ${count(renamed, 'changed id')} in ${path}`,
    unused &&
      `${profile.removeUnusedIds ? 'removed' : 'kept'} ${count(unused, 'unused unit')} in ${path}`,
  ].filter((line) => typeof line === 'string');
}
