import {
  internalTargetFaults as targetFaults,
  isTranslated,
  sourceMessage,
  targetMessage,
  type Unit,
} from 'ngx-i18n-store/formats';
import type { CatalogueSet } from '../catalogues/catalogue-set';
import type { DictionaryFolder, Scope } from '../dictionaries/dictionary-folder';
import { isUnusedForm, keysOfItsOwn } from '../dictionaries/own-keys';
import type { ReviewMarks } from '../dictionaries/review-marks';
import { pluralFormsOf } from '../languages/language-tag';
import { pairById } from '../merge/pair-units';
import { sameWording, wording } from '../merge/wording';
import type { PoCatalogue } from '../po/read-po';
import type { SourceRecord } from '../review/source-record';
import type { Bundle, CheckedFile, CheckedMessage } from './bundle';

const MERGE_AND_REVIEW = 'Run merge, and review it.';

/** One bundle for each scope. */
export function dictionaryBundles(
  folder: DictionaryFolder,
  marks: ReviewMarks,
  record: SourceRecord,
): Bundle[] {
  const keys = folder.sourceMessages();
  const checked = (scope: Scope, language: string): CheckedFile => {
    const source = folder.file(scope);
    const file = folder.file(scope, language);
    const own = keysOfItsOwn(file, source, scope.prefix);
    const forms = pluralFormsOf(language);
    const outdated = record.outdated(folder, scope, language);
    const places = [...file.shadowed, ...Array.from(file.lines, ([key, line]) => ({ key, line }))];
    const messages = places.map(({ key, line }): CheckedMessage => ({
      id: scope.prefix + key,
      key: scope.prefix + key,
      line,
      text: file.messages.get(key),
      needsReview: marks.has(file, key) || outdated.has(key),
      outdatedRemedy: outdated.has(key) ? 'Edit it or, if it still fits, run approve.' : undefined,
      isOwn: own.has(key),
    }));
    const needs = (key: string): boolean =>
      !isUnusedForm(key.slice(scope.prefix.length), source, forms);
    return { path: file.path, language, messages, needs };
  };
  return folder.scopes.map((scope) => ({
    syntax: scope.syntax,
    source: checked(scope, folder.sourceLanguage),
    languages: folder.languages.slice(1),
    open: (language) => checked(scope, language),
    parentsOf: (language) => folder.parentsOf(language),
    isKey: (name) => keys.has(name),
  }));
}

export function catalogueBundle(set: CatalogueSet): Bundle {
  const { path, catalogue } = set.master;
  const messages = catalogue.units.map((unit) => ({
    ...placeOf(unit, unit),
    text: sourceMessage(unit),
    isLiteral: unit.bracesAreText,
    isFixed: unit.translatable === false,
  }));
  return {
    syntax: 'auto',
    source: { path, language: set.sourceLanguage, messages },
    languages: set.languages,
    parentsOf: set.parentsOf,
    async open(language) {
      const file = await set.open(language);
      const units = file.catalogue?.units ?? [];
      const pairs = pairById(catalogue.units, units);
      const masters = new Map([...pairs].map(([master, unit]) => [unit, master]));
      const options = { language, isBuiltIn: set.isBuiltIn(file.path) };
      // A second unit with an id has no partner of its own, and is a duplicate of the first.
      const byId = new Map([...masters].map(([unit, master]) => [idOf(unit), master]));
      const checked = units.map((unit) => {
        const master = masters.get(unit) ?? byId.get(idOf(unit));
        if (file.catalogue?.format !== 'po') return checkedUnit(unit, master, options);
        return checkedEntry(unit, master, file.catalogue);
      });
      const supplied = await set.suppliedElsewhere(language);
      return { path: file.path, language, messages: checked, needs: (id) => !supplied.has(id) };
    },
  };
}

function checkedUnit(
  unit: Unit,
  master: Unit | undefined,
  options: Parameters<typeof targetFaults>[2],
): CheckedMessage {
  // Placeholders go by name, so the master says what each stands for.
  const source = master?.source ?? unit.source;
  const names = new Set(source?.map((part) => typeof part !== 'string' && part.name));
  const target = unit.target?.map((part) =>
    typeof part !== 'string' && names.has(part.name) ? { name: part.name } : part,
  );
  const bracesAreText = unit.bracesAreText ?? master?.bracesAreText;
  const isDone = isTranslated(unit);
  const isOutdated = isDone && !!unit.source && !sameWording(unit.source, source);
  return {
    ...placeOf(unit, master ?? unit),
    text: isDone
      ? targetMessage({ id: '', source, target, bracesAreText, state: 'translated' })
      : undefined,
    needsReview: unit.state === 'needs-review' || isOutdated,
    outdatedRemedy: isOutdated ? MERGE_AND_REVIEW : undefined,
    isLiteral: bracesAreText,
    isFixed: unit.translatable === false,
    fault: targetFaults(unit, master ?? unit, { ...options, isUnused: !master })[0],
  };
}

/** In PO a message is its text, and Angular never reads it. */
function checkedEntry(unit: Unit, master: Unit | undefined, file: PoCatalogue): CheckedMessage {
  const text = targetMessage(unit);
  const [own, current] = [unit, master ?? unit].map((each) => sourceMessage(each));
  const isOutdated =
    text !== undefined && own !== undefined && wording([own]) !== wording([current ?? '']);
  return {
    ...placeOf(unit, master ?? unit),
    text,
    needsReview: unit.state === 'needs-review' || isOutdated,
    outdatedRemedy: isOutdated ? MERGE_AND_REVIEW : undefined,
    fault: file.faultOf(unit),
  };
}

function placeOf(unit: Unit, master: Unit): Pick<CheckedMessage, 'id' | 'key' | 'line'> {
  return { id: idOf(master), key: unit.id, line: unit.line ?? 1 };
}

function idOf({ file, id }: Unit): string {
  return file ? `${file.name}\0${id}` : id;
}
