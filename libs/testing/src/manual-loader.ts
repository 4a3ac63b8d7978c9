import { type Dictionary, I18nError, type Loader } from 'ngx-i18n-store';
import { Observable, type Subscriber } from 'rxjs';

/** Names a dictionary: a language for its root dictionary, or a language and a scope. */
export type DictionaryName = string | { readonly language: string; readonly scope: string };

/** A loader whose requests wait until a test answers them. */
export interface ManualLoader extends Loader {
  /** The requests that wait, oldest first. One that the store has aborted is gone. */
  pending(): { language: string; scope: string }[];
  /** Answers a request. The store has taken the answer in when this returns. */
  resolve(name: DictionaryName, dictionary: Dictionary | null): void;
  fail(name: DictionaryName, error?: unknown): void;
}

interface Waiting {
  readonly language: string;
  readonly scope: string;
  readonly subscriber: Subscriber<Dictionary | null>;
}

/**
 * Makes a loader for testing what shows while text loads, or fails to.
 *
 * @example
 * const loader = manualLoader();
 * provideI18nTesting({ loader });
 * loader.resolve('en', { title: 'Cart' });
 */
export function manualLoader(): ManualLoader {
  const waiting = new Set<Waiting>();
  const pending: ManualLoader['pending'] = () =>
    [...waiting].map(({ language, scope }) => ({ language, scope }));

  function take(name: DictionaryName): Waiting['subscriber'] {
    const { language, scope } = typeof name === 'string' ? { language: name, scope: '' } : name;
    const request = [...waiting].find(
      (candidate) => candidate.language === language && candidate.scope === scope,
    );
    if (!request) {
      throw new I18nError(
        'no-request',
        `Nothing waits for ${JSON.stringify({ language, scope })}. Answer one of ${JSON.stringify(pending())}, or first do what makes the store ask.`,
      );
    }
    waiting.delete(request);
    return request.subscriber;
  }

  const loader: Loader = ({ language, scope }) =>
    new Observable<Dictionary | null>((subscriber) => {
      const request = { language, scope, subscriber };
      waiting.add(request);
      return () => waiting.delete(request);
    });

  return Object.assign(loader, {
    pending,
    resolve(name: DictionaryName, dictionary: Dictionary | null): void {
      const subscriber = take(name);
      subscriber.next(dictionary);
      subscriber.complete();
    },
    fail(name: DictionaryName, error: unknown = new Error('the test made it fail')): void {
      take(name).error(error);
    },
  });
}
