import { DestroyRef, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { I18nError } from 'ngx-i18n-store';
import {
  catchError,
  defer,
  EMPTY,
  finalize,
  forkJoin,
  map,
  type Observable,
  of,
  retry,
  shareReplay,
  tap,
} from 'rxjs';
import type { LoadOptions, Translation } from '../config/types';
import { askLoader } from '../plugins/loader';
import { getLangFromScope, getScopeFromLang, pathOf, payloadOf } from '../values/paths';
import type { BackendOwner } from './backend';
import { TranslationLoadError } from './translation-load-error';

/** What the loads tell the store. */
export interface LoadObserver {
  /** Counts a request for a language until the returned function is called. */
  begin(language: string): () => void;
  report(error: I18nError): void;
}

/** Loads by Transloco's rules: on subscription, once, and with a fallback language in place of a failure. */
export function createOwnLoads(
  owner: BackendOwner,
  observer: LoadObserver,
): (path: string, options: LoadOptions) => Observable<Translation> {
  const destroyRef = inject(DestroyRef);
  const loads = new Map<string, Observable<Translation>>();
  /** The paths that have failed since the last success. */
  const failed = new Set<string>();
  destroyRef.onDestroy(() => loads.clear());

  function succeed(path: string): void {
    const wasFailure = failed.size > 0;
    // The language that stands in becomes the active one, before anybody hears of its arrival.
    if (wasFailure) owner.setActiveLang(getLangFromScope(path));
    owner.events.next({ type: 'translationLoadSuccess', wasFailure, payload: payloadOf(path) });
    for (const other of failed) loads.delete(other);
    failed.clear();
  }

  function keep(path: string, translation: Translation): void {
    owner.setTranslation(translation, path);
    succeed(path);
  }

  function standIn(path: string, options: LoadOptions): Observable<Translation> {
    const { failedCounter: tried = 0 } = options;
    const fallbackLangs = options.fallbackLangs ?? owner.strategy.getNextLangs(path);
    const next = fallbackLangs[tried];
    failed.add(path);
    if (next && loads.has(next)) {
      keep(next, {});
      return EMPTY;
    }
    if (!next || next === getLangFromScope(path))
      throw new TranslationLoadError(path, fallbackLangs, path.includes('/'));
    owner.events.next({ type: 'translationLoadFailure', payload: payloadOf(path) });
    const nextPath = pathOf(getScopeFromLang(path), next);
    // In place, so that a later subscriber to a load that failed for good does not start over.
    return owner.load(
      nextPath,
      Object.assign(options, { fallbackLangs, failedCounter: tried + 1 }),
    );
  }

  /** Asks for a path, and with it for the language that serves missing keys. */
  function request(path: string, { inlineLoader }: LoadOptions): Observable<Translation> {
    const data = owner.isLang(path) ? undefined : { scope: getScopeFromLang(path) };
    const ask = (wanted: string): Observable<Translation> =>
      askLoader(owner.loader, wanted, data, inlineLoader).pipe(
        map((answer) => checked(wanted, answer)),
      );
    const tries = retry<Translation>(owner.config.failedRetries);
    const missingLang = owner.missingLang();
    if (!missingLang || path === missingLang)
      return ask(path).pipe(
        tries,
        tap((translation) => keep(path, translation)),
      );

    const both = [path, pathOf(data?.scope, missingLang)].map((lang) =>
      ask(lang).pipe(map((translation) => ({ translation, lang }))),
    );
    return forkJoin(both).pipe(
      tries,
      tap((answers) => {
        for (const { lang, translation } of Object.values(answers)) {
          keep(lang, translation);
          if (lang !== path) loads.set(lang, of({}));
        }
      }),
    );
  }

  function start(path: string, options: LoadOptions): Observable<Translation> {
    const answers = request(path, options);
    return defer(() => {
      const end = observer.begin(getLangFromScope(path));
      return answers.pipe(tap(end), finalize(end));
    }).pipe(
      catchError((cause: unknown) => {
        observer.report(loadError(path, cause));
        return standIn(path, options);
      }),
      shareReplay(1),
      takeUntilDestroyed(destroyRef),
    );
  }

  return (path, options) => {
    if (destroyRef.destroyed) return EMPTY;
    const load = loads.get(path) ?? start(path, options);
    loads.set(path, load);
    return load;
  };
}

/** A server's HTML page is no dictionary. An answer with nothing in it is an empty one. */
function checked(path: string, answer: Translation): Translation {
  if (answer && typeof answer !== 'object')
    throw new I18nError('invalid-dictionary', `The answer for "${path}" is not an object`);
  return answer;
}

function loadError(path: string, cause: unknown): I18nError {
  const reason = (cause as Error | undefined)?.message ?? cause;
  const text = `Could not load "${path}": ${reason}. Check the TranslocoLoader and the file.`;
  return new I18nError('load-failed', text, { cause });
}
