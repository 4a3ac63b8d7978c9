import { type MonoTypeOperatorFunction, retry, throwError, timer } from 'rxjs';
import type { TranslateServiceConfig } from './service-config';

/** Tries a load again as the `retry` option asks. `isRefusal` reads what its `shouldRetry` gives. */
export function retrying<T>(
  option: TranslateServiceConfig['retry'] = 0,
  isRefusal = (answer: unknown): boolean => answer === false,
): MonoTypeOperatorFunction<T> {
  const rules = typeof option === 'number' ? { count: option } : option;
  return retry({
    count: rules.count,
    delay: (error: unknown, attempt) =>
      rules.shouldRetry && isRefusal(rules.shouldRetry(error))
        ? throwError(() => error)
        : timer(
            typeof rules.delay === 'function' ? rules.delay(error, attempt) : (rules.delay ?? 100),
          ),
  });
}
