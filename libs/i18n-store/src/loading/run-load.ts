import { type Observable, Subscription } from 'rxjs';
import type { I18nConfig } from '../store/i18n-config';
import { canPass, type Failure, retryAfter } from './failure';
import type { Answer } from './loader';

const FIRST_BACK_OFF_MS = 300;

/**
 * Tries a load until it answers, within the time-out and the retries. After its first answer it
 * may go on emitting. Everything ends, and the loader's signal aborts, with `lifetime`.
 */
export function runLoad(
  load: (signal: () => AbortSignal) => Observable<Answer>,
  { retry = 2, timeout = 10_000 }: I18nConfig,
  lifetime: Subscription,
  next: (answer: Answer) => void,
  fail: (cause: unknown) => void,
): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let answered = false;
  lifetime.add(() => clearTimeout(timer));

  function attempt(failures: number): void {
    const current = new Subscription();
    let controller: AbortController | undefined;
    lifetime.add(current);

    // Made on demand: most loaders never read it, and each abort builds an exception.
    function signal(): AbortSignal {
      controller ??= new AbortController();
      current.add(() => controller?.abort());
      return controller.signal;
    }

    function error(cause?: Failure | Error): void {
      clearTimeout(timer);
      current.unsubscribe();
      const asked = retryAfter(cause as Failure | undefined);
      if (
        answered ||
        failures >= retry ||
        asked > timeout ||
        !canPass(cause as Failure | undefined)
      )
        fail(cause);
      else
        timer = setTimeout(
          () => attempt(failures + 1),
          Math.max(asked, FIRST_BACK_OFF_MS << failures),
        );
    }

    current.add(
      load(signal).subscribe({
        next(answer) {
          clearTimeout(timer);
          answered = true;
          next(answer);
        },
        error,
      }),
    );
    if (!answered && !current.closed && timeout > 0 && timeout < 2 ** 31)
      timer = setTimeout(() => error(new Error(`no answer in ${timeout} ms`)), timeout);
  }

  attempt(0);
}
