import { computed, DestroyRef, inject, type Signal, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  internalBeginLoad,
  internalCompileAnswer,
  type InternalPlugins,
  internalRetrying,
  type Language,
  type Translation,
} from 'ngx-i18n-store/ngx-translate';
import {
  defer,
  EMPTY,
  finalize,
  from,
  map,
  type Observable,
  ReplaySubject,
  share,
  takeUntil,
  tap,
} from 'rxjs';
import type { TranslateStore } from '../store/translate-store';
import type { TranslateServiceConfig } from './service-config';

export type Loaded = Observable<Translation>;

/** Runs one service's loader. */
export interface DictionaryLoads {
  readonly isLoading: Signal<boolean>;
  /** The load of a language that has not answered yet. */
  pending(lang: Language): Loaded | undefined;
  /** That load, or else a new one. Each of its answers replaces the language's messages. */
  load(lang: Language): Loaded;
  /** Has the next `load` ask again, and leaves the one under way to end by itself. */
  release(lang: Language): void;
  /** Ends every load of a language. */
  cancel(lang: Language): void;
}

export function createDictionaryLoads(
  messages: TranslateStore,
  plugins: InternalPlugins,
  retry: TranslateServiceConfig['retry'],
): DictionaryLoads {
  const owner = inject(DestroyRef);
  const pending = signal<ReadonlyMap<Language, Loaded>>(new Map());
  const cancellations = new Map<Language, ReplaySubject<void>>();

  function release(lang: Language): void {
    if (untracked(pending).has(lang))
      pending.update((loads) => new Map([...loads].filter(([tag]) => tag !== lang)));
  }

  function start(lang: Language): Loaded {
    const cancelled = cancellations.get(lang) ?? new ReplaySubject<void>(1);
    cancellations.set(lang, cancelled);
    const isCancelled = (): boolean => cancellations.get(lang) !== cancelled;
    const status = internalBeginLoad(
      messages.internalStore,
      lang,
      messages.internalScope?.name ?? '',
    );
    let isWhole = false;

    function settle(): void {
      if (untracked(pending).get(lang) === loaded) release(lang);
    }

    const answers = defer(() =>
      from(plugins.currentLoader.getTranslation(lang)).pipe(
        internalRetrying(retry, (answer) => !answer),
      ),
    ).pipe(
      map((raw) => internalCompileAnswer(plugins.compiler, raw, lang)),
      tap({
        next(tree) {
          if (!isCancelled()) messages.setTranslations(lang, tree, false);
          settle();
        },
        error(cause) {
          settle();
          status.fail(cause);
        },
        complete: () => (isWhole = !isCancelled()),
      }),
      takeUntil(cancelled),
      finalize(() => {
        settle();
        status.end();
      }),
      // As in ngx-translate, a late subscriber to a failed load asks again, unless `retry` has rules.
      share({
        connector: () => new ReplaySubject(1),
        resetOnError: typeof retry !== 'object',
        resetOnComplete: false,
      }),
    );
    const loaded: Loaded = defer(() => (isWhole || !isCancelled() ? answers : EMPTY));
    pending.update((loads) => new Map(loads).set(lang, loaded));
    // The failure has been reported.
    loaded.pipe(takeUntilDestroyed(owner)).subscribe({ error: () => undefined });
    return loaded;
  }

  return {
    isLoading: computed(() => pending().size > 0),
    pending: (lang) => pending().get(lang),
    load: (lang) => untracked(() => pending().get(lang) ?? start(lang)),
    release,

    cancel(lang) {
      const cancelled = cancellations.get(lang);
      cancellations.delete(lang);
      release(lang);
      messages.removeLanguages([lang]);
      messages.deleteTranslations(lang);
      cancelled?.next();
    },
  };
}
