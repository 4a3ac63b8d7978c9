import { internalMessageToTarget as messageToTarget, type Unit } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import type { Languages } from '../languages/languages';
import type { LanguageList, Translation } from '../project/translations';
import type { Journal } from './journal';
import { judgeAnswer } from './judge/judge-answer';
import type { Job, Provider } from './provider';
import { unservedReason } from './providers/service-language';
import { isGap, isTranslatable, ordersFor } from './translate-units';

/** What is translated anew, besides the gaps. */
export type Redo = 'outdated' | 'review';

export interface Planning {
  readonly provider: Provider;
  readonly resolver: Languages;
  readonly journal: Journal;
  readonly redo?: Redo;
}

/** What there is to do in one file. */
export interface Plan {
  readonly job: Job;
  readonly toSend: readonly Unit[];
  /** The translations that an earlier run has paid for, by the units that they replace. */
  readonly recovered: ReadonlyMap<Unit, Unit>;
}

/** What a file would send, and so cost. */
export interface Volume {
  readonly file: string;
  readonly language: string;
  readonly messages: number;
  readonly characters: number;
  readonly requests: number;
  readonly recovered: number;
  /** The translations that are outdated and stay, since nobody asked to redo them. */
  readonly outdated: number;
}

export function chooseTargets(
  list: LanguageList,
  asked: readonly string[] | undefined,
  { provider, resolver }: Planning,
  warnings: Set<string>,
): string[] {
  const codeOf = (tag: string): string | undefined => provider.codeOf(resolver.standardTag(tag));
  return list.choose(asked).filter((language) => {
    // A regional language falls back to its parent, which is better than a machine's text.
    if (language === list.sourceLanguage || (!asked && list.parentsOf(language).length))
      return false;
    const code = codeOf(language);
    if (!code && asked) throw new I18nError('invalid-option', unservedReason(language));
    if (!code) warnings.add(unservedReason(language));
    const isSource = code === codeOf(list.sourceLanguage);
    if (isSource && asked) warnings.add(`To the service, "${language}" is the source language.`);
    return code && !isSource;
  });
}

export function planFile(translation: Translation, planning: Planning): Plan {
  const { resolver, journal, redo } = planning;
  const job = {
    ...translation,
    language: resolver.standardTag(translation.language),
    sourceLanguage: resolver.standardTag(translation.sourceLanguage),
  };
  const isRedone = (unit: Unit): boolean =>
    redo === 'review' ? unit.state === 'needs-review' : !!redo && translation.outdated.has(unit);
  const wanted = job.units.filter(
    (unit) => isGap(unit) || (isTranslatable(unit) && isRedone(unit)),
  );

  const recovered = new Map<Unit, Unit>();
  for (const unit of wanted) {
    const answer = journal.answerFor(translation.path, unit);
    const verdict = answer && judgeAnswer(unit, messageToTarget(answer, unit), job);
    if (verdict && 'translated' in verdict) recovered.set(unit, verdict.translated);
  }
  return { job, toSend: wanted.filter((unit) => !recovered.has(unit)), recovered };
}

export function volumeOf(translation: Translation, planning: Planning): Volume {
  const { job, toSend, recovered } = planFile(translation, planning);
  const requests = planning.provider.requestsOf(ordersFor(toSend, job), job);
  return {
    file: translation.path,
    language: translation.language,
    messages: toSend.length,
    characters: requests.flat().reduce((sum, text) => sum + [...text].length, 0),
    requests: requests.length,
    recovered: recovered.size,
    outdated: planning.redo ? 0 : translation.outdated.size,
  };
}
