import { type Observable, ReplaySubject } from 'rxjs';

/** A loader whose requests a test answers, in any order. */
export interface HeldLoader {
  readonly open: { lang: string; answer: ReplaySubject<object> }[];
  readonly log: unknown[];
  getTranslation(lang: string): Observable<object>;
  /** `which` is a language, or an index among the open requests. */
  answer(which: string | number, dictionary: object): void;
  fail(which: string | number): void;
}

export function heldLoader(name = 'root', log: unknown[] = []): HeldLoader {
  const open: HeldLoader['open'] = [];

  function take(which: string | number): ReplaySubject<object> {
    const index = typeof which === 'number' ? which : open.findIndex(({ lang }) => lang === which);
    const [request] = index < 0 ? [] : open.splice(index, 1);
    if (!request) throw new Error(`Nothing has asked for ${which}`);
    return request.answer;
  }

  return {
    open,
    log,
    getTranslation(lang) {
      const answer = new ReplaySubject<object>(1);
      log.push(['load', name, lang]);
      open.push({ lang, answer });
      return answer;
    },
    answer(which, dictionary) {
      const answer = take(which);
      answer.next(snapshot(dictionary));
      answer.complete();
    },
    fail: (which) => take(which).error(new Error('offline')),
  };
}

/** A log of all that can be seen of one implementation, to compare with another's. */
export interface Recorder {
  readonly log: unknown[];
  note(...entry: unknown[]): void;
  watch(name: string, source: Observable<unknown>): { unsubscribe(): void };
}

export function recorder(describeError = (error: Error): string => error.message): Recorder {
  const log: unknown[] = [];
  const note = (...entry: unknown[]): void => void log.push(snapshot(entry));
  return {
    log,
    note,
    watch: (name, source) =>
      source.subscribe({
        next: (value) => note(name, value),
        error: (error) => note(name, 'error', describeError(error)),
        complete: () => note(name, 'complete'),
      }),
  };
}

/** A copy in which `undefined` and functions still show. */
function snapshot(value: object): object {
  return JSON.parse(
    JSON.stringify(value, (_, item) =>
      item === undefined || typeof item === 'function' ? `<${typeof item}>` : item,
    ),
  );
}
