import {
  internalMessageToTarget as messageToTarget,
  internalNotInXml as NOT_IN_XML,
  sourceMessage,
  targetMessage,
  type Content,
  type Unit,
} from 'ngx-i18n-store/formats';
import { parseMessage } from 'ngx-i18n-store/messages';
import { checkMessage, mendApostrophes } from '../../check/check-message';
import type { Job, Order } from '../provider';
import { markupFault } from './markup-fault';
import { scriptFault } from './script-fault';
import { structureFault } from './structure-fault';
import { textFault } from './text-fault';
import { withoutUnusedForms } from './without-unused-forms';

export type Verdict = { readonly translated: Unit } | Required<Pick<Order, 'refusal'>>;

/** Gives the unit with a machine's target if that is sound, or else the reason to refuse it. */
export function judgeAnswer(unit: Unit, target: Content, job: Job): Verdict {
  const source = sourceMessage(unit) ?? '';
  const answered: Unit = {
    ...unit,
    target: withoutUnusedForms(target, job.language),
    state: 'needs-review',
  };
  const given = targetMessage(answered) ?? '';
  const mended = mend(withEdgesOf(source, given), unit, job);
  const translated =
    mended === given ? answered : { ...answered, target: messageToTarget(mended, unit) };
  const message = targetMessage(translated) ?? '';
  const reason = faultOf(message, source, unit, job) ?? job.faultOf?.(translated);
  return reason ? { refusal: { reason, message } } : { translated };
}

/** Why no answer for a unit could pass, so that it is not worth sending. */
export function sourceFault(unit: Unit, { syntax }: Job): string | undefined {
  try {
    parseMessage(sourceMessage(unit) ?? '', syntax);
    return undefined;
  } catch (error) {
    return `Its source is broken: ${(error as Error).message}`;
  }
}

function faultOf(message: string, source: string, unit: Unit, job: Job): string | undefined {
  const { language, syntax } = job;
  if (!/[^\s\p{Cf}]/u.test(message) && source.trim()) return 'It is empty.';
  if (NOT_IN_XML.test(message) && !NOT_IN_XML.test(source)) return 'It has a control character.';
  const findings = checkMessage(message, {
    language,
    syntax,
    source,
    isLiteral: unit.bracesAreText,
  });
  if (findings.length) return findings.map(([, text]) => text).join(' ');
  const own = parseMessage(message, syntax);
  const expected = parseMessage(mend(source, unit, job), syntax);
  return (
    markupFault(own, expected) ??
    structureFault(own, expected, language) ??
    textFault(message, source, unit) ??
    scriptFault(message, source, language)
  );
}

/** French and Italian put an apostrophe right before a placeholder. */
function mend(message: string, { bracesAreText }: Unit, { syntax }: Job): string {
  return bracesAreText ? message : mendApostrophes(message, syntax);
}

/** The white space at the ends of a message belongs to the layout. */
function withEdgesOf(source: string, message: string): string {
  const start = source.slice(0, source.length - source.trimStart().length);
  return source.trim() ? start + message.trim() + source.slice(source.trimEnd().length) : source;
}
