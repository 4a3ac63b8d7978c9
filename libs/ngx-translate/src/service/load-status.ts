import { I18nError, type InternalStore } from 'ngx-i18n-store';

/** How a load that the service runs by itself has ended, if it brought no messages. */
export interface LoadStatus {
  fail(cause: unknown): void;
  end(): void;
}

/** Tells the store of a load that the service runs by itself, so that its signals wait and report too. */
export function beginLoad(store: InternalStore, language: string, scope: string): LoadStatus {
  const loading = { language, scope, status: 'loading', awaited: true } as const;
  if (!store.dictionary(language, scope)) store.record(loading);
  const isCurrent = (): boolean => store.loadOf(language, scope) === loading;

  return {
    fail(cause) {
      const reason = (cause as Error | undefined)?.message ?? cause;
      const subject = scope ? "a child service's dictionary" : 'the root dictionary';
      const text = `Could not load ${subject} for "${language}": ${reason}. Check the TranslateLoader. The next use() tries again.`;
      const error = Object.assign(new I18nError('load-failed', text, { cause }), {
        language,
        scope,
      });
      if (isCurrent()) store.record({ language, scope, status: 'error', error });
      store.report(error);
    },
    end() {
      if (isCurrent()) store.record({ language, scope, status: 'idle' });
    },
  };
}
