import { internalHoldsWork as holdsWork, type Unit } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import { judgeAnswer, sourceFault, type Verdict } from './judge/judge-answer';
import type { Job, Order, Translator } from './provider';

/** When this many orders get no message at all and none passes, the fault is the service's, and more would be money lost. */
const HOPELESS = 100;

export interface Run {
  readonly translator: Translator;
  readonly tries: number;
  readonly signal?: AbortSignal;
  /** Hears of the units that each request has settled, as soon as it ends. */
  onTranslated?(units: readonly Unit[]): void;
}

interface Rejection {
  readonly key: string;
  readonly reason: string;
  /** Present if it has a translation, which was to be redone. */
  readonly keepsOld?: true;
}

export interface JobResult {
  /** The translated units, by the ones they replace. */
  readonly translated: Map<Unit, Unit>;
  readonly rejected: Rejection[];
  /** Why the work stopped early, if it did. */
  readonly failure?: I18nError;
}

export function isGap(unit: Unit): boolean {
  return isTranslatable(unit) && !holdsWork(unit);
}

export function isTranslatable({ source, translatable }: Unit): boolean {
  return !!source?.length && translatable !== false;
}

/** The orders for those of some units whose source is sound. */
export function ordersFor(units: readonly Unit[], job: Job): Order[] {
  return units.filter((unit) => !sourceFault(unit, job)).map((unit) => ({ unit }));
}

/** Translates some of a job's units. An answer that fails a check goes back with the reason. */
export async function translateUnits(
  units: readonly Unit[],
  job: Job,
  run: Run,
): Promise<JobResult> {
  const translated = new Map<Unit, Unit>();
  const reasons = new Map(units.map((unit) => [unit, sourceFault(unit, job)]));
  let failure: I18nError | undefined;

  async function tryOnce(orders: readonly Order[], round: number): Promise<Order[]> {
    const refused: Order[] = [];
    for await (const answers of run.translator(orders, job, round)) {
      const settled: Unit[] = [];
      for (const answer of answers) {
        const { unit } = answer;
        const verdict: Verdict =
          'target' in answer
            ? judgeAnswer(unit, answer.target, job)
            : { refusal: { reason: answer.problem } };
        if ('translated' in verdict) {
          translated.set(unit, verdict.translated);
          settled.push(verdict.translated);
        } else {
          reasons.set(unit, verdict.refusal.reason);
          refused.push({ unit, ...verdict });
        }
      }
      run.onTranslated?.(settled);
      const unanswered = translated.size
        ? []
        : refused.filter(({ refusal }) => refusal?.message === undefined);
      if (unanswered.length >= HOPELESS) throw hopeless(job, unanswered);
    }
    return refused;
  }

  try {
    let orders: Order[] = units.flatMap((unit) => (reasons.get(unit) ? [] : { unit }));
    for (let round = 0; round < run.tries && orders.length; round++) {
      orders = await tryOnce(orders, round);
    }
  } catch (error) {
    if (run.signal?.aborted) failure = new I18nError('interrupted', 'The run was interrupted.');
    else if (error instanceof I18nError) failure = error;
    else throw error;
  }
  const rejected = [...reasons].flatMap(([unit, reason]) =>
    reason && !translated.has(unit)
      ? { key: unit.id, reason, keepsOld: holdsWork(unit) || undefined }
      : [],
  );
  return { translated, rejected, failure };
}

function hopeless({ language }: Job, refused: readonly Order[]): I18nError {
  const problem = `Could not translate into "${language}": ${refused.length} messages got no usable answer. Check the endpoint, or try another model.`;
  return new I18nError('translation-failed', problem);
}
