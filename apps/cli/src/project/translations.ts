import { messageToContent, targetMessage, type Unit } from 'ngx-i18n-store/formats';
import type { BuiltInSyntax } from 'ngx-i18n-store/messages';
import { changeCatalogue } from '../catalogues/catalogue-file';
import type { CatalogueSet } from '../catalogues/catalogue-set';
import type { DictionaryFolder, Scope } from '../dictionaries/dictionary-folder';
import { changeDictionary } from '../dictionaries/edit-dictionary';
import { keyComments } from '../dictionaries/key-comments';
import { isUnusedForm } from '../dictionaries/own-keys';
import type { ReviewMarks } from '../dictionaries/review-marks';
import type { Asked, Proposal } from '../gate/proposal';
import { pluralFormsOf } from '../languages/language-tag';
import { mergeCatalogue } from '../merge/merge-catalogue';
import { openForFilling } from '../merge/open-for-filling';
import { requireMatchingFormat } from '../merge/require-matching-format';
import type { SourceRecord } from '../review/source-record';
import type { Project } from './project';

/** Nobody writes a generated language by hand, so all of it may go. */
const EVERYTHING: Asked = { remove: 'all', replace: 'all' };

/** One file of one language, as units, whether it is a dictionary or a catalogue. */
export interface Translation {
  readonly path: string;
  readonly language: string;
  readonly sourceLanguage: string;
  readonly syntax: BuiltInSyntax;
  /** A unit for each message of the source language. */
  readonly units: readonly Unit[];
  /** Those whose translation was made for another wording of their source. */
  readonly outdated: ReadonlySet<Unit>;
  /** What the app puts before their ids. */
  readonly prefix?: string;
  /** Why the file's format, or Angular, would refuse a unit's target. */
  faultOf?(unit: Unit): string | undefined;
  /** The change that puts each new unit in the place of the one that is its key. */
  save(replacements: ReadonlyMap<Unit, Unit>): Promise<Proposal[]>;
}

/** The languages of a project's dictionaries, or of its catalogues. */
export type LanguageList = Pick<
  CatalogueSet,
  'languages' | 'sourceLanguage' | 'choose' | 'parentsOf'
>;

export interface TranslationOptions {
  choose(list: LanguageList): readonly string[];
  /** Where a dictionary's messages that need review are recorded. */
  readonly review?: { readonly marks: ReviewMarks; readonly record: SourceRecord };
  /** Whether the files are generated whole, so that saving replaces and drops what they had. */
  readonly isGenerated: boolean;
}

/** A function to open each file. A parsed one takes many times its size, so hold only one at a time. */
export function translationOpeners(
  { dictionaries, catalogues }: Project,
  options: TranslationOptions,
): (() => Promise<Translation>)[] {
  const openers: (() => Promise<Translation>)[] = [];
  if (dictionaries) {
    for (const language of options.choose(dictionaries)) {
      for (const scope of dictionaries.scopes) {
        openers.push(async () => openDictionary(dictionaries, scope, language, options));
      }
    }
  }
  if (catalogues) {
    for (const language of options.choose(catalogues)) {
      openers.push(() => openCatalogue(catalogues, language, options));
    }
  }
  return openers;
}

function openDictionary(
  folder: DictionaryFolder,
  scope: Scope,
  language: string,
  { review, isGenerated }: TranslationOptions,
): Translation {
  const model = folder.file(scope);
  const file = folder.file(scope, language);
  const forms = pluralFormsOf(language);
  const descriptions = keyComments(model);
  const outdatedKeys = review?.record.outdated(folder, scope, language);
  const units = [...model.messages].flatMap(([id, message]): Unit | [] => {
    const source = messageToContent(message);
    const own = file.messages.get(id);
    const unit = { id, source, description: descriptions.get(id) };
    if (own === undefined) return isGenerated || !isUnusedForm(id, model, forms) ? unit : [];
    const isInDoubt = outdatedKeys?.has(id) || review?.marks.has(file, id);
    const state = isInDoubt ? 'needs-review' : 'translated';
    return { ...unit, target: messageToContent(own, source), state };
  });
  const save: Translation['save'] = (replacements) => {
    const set = new Map<string, string>();
    for (const unit of replacements.values()) {
      const message = targetMessage(unit) ?? '';
      set.set(unit.id, message);
      if (unit.state === 'needs-review') review?.marks.mark(file, unit.id, message);
      review?.record.settle(file, unit.id);
    }
    if (!isGenerated)
      return changeDictionary(file, { set, model }, { replace: redone(replacements) });
    const remove = [...file.lines.keys()].filter((key) => !model.messages.has(key));
    return changeDictionary(file, { set, model, remove }, EVERYTHING);
  };
  const { sourceLanguage } = folder;
  const { syntax, prefix } = scope;
  const outdated = new Set(units.filter(({ id }) => outdatedKeys?.has(id)));
  return { path: file.path, language, sourceLanguage, syntax, prefix, units, outdated, save };
}

/** The ids of the translations that are to be replaced. Only one that awaits review may be. */
function redone(replacements: ReadonlyMap<Unit, Unit>): Set<string> {
  const waiting = [...replacements.keys()].filter(({ state }) => state === 'needs-review');
  return new Set(waiting.map(({ id }) => id));
}

async function openCatalogue(
  set: CatalogueSet,
  language: string,
  { isGenerated }: TranslationOptions,
): Promise<Translation> {
  const { master, sourceLanguage } = set;
  const about = { path: set.pathOf(language), language, sourceLanguage, syntax: 'auto' } as const;
  if (isGenerated)
    return { ...about, outdated: new Set(), ...(await openGenerated(set, language)) };

  const { units, outdated, faultOf, save } = await openForFilling(set, language, 'similar');
  const supplied = await set.suppliedElsewhere(language);
  const ids = new Set(master.catalogue.units.map(({ id }) => id));
  return {
    ...about,
    units: units.filter(({ id }) => ids.has(id) && !supplied.has(id)),
    outdated,
    faultOf: (unit) => faultOf(unit, 'machine'),
    save: (replacements) => save(replacements, [...redone(replacements)]),
  };
}

async function openGenerated(
  set: CatalogueSet,
  language: string,
): Promise<Pick<Translation, 'units' | 'save'>> {
  const { master } = set;
  const file = await set.open(language);
  requireMatchingFormat(master, file);
  const { catalogue } = mergeCatalogue(master.catalogue, file.catalogue, {
    language,
    isSource: false,
    removeUnused: true,
    preserveOrder: true,
    match: 'none',
    draft: () => undefined,
  });
  return {
    units: catalogue.units,
    save(replacements) {
      const units = catalogue.units.map((unit) => replacements.get(unit) ?? unit);
      return changeCatalogue(file, { ...catalogue, units }, master, { asked: EVERYTHING });
    },
  };
}
