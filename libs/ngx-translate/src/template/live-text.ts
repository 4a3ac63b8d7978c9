import { ChangeDetectorRef, DestroyRef, inject, untracked } from '@angular/core';
import {
  catchError,
  defer,
  EMPTY,
  filter,
  map,
  merge,
  Observable,
  of,
  Subscription,
  switchMap,
  tap,
} from 'rxjs';
import { observe } from '../service/text-results';
import { TranslateService } from '../service/translate-service';
import { isStandalone } from '../store/standalone-store';
import { TranslateStore } from '../store/translate-store';
import type { InterpolationParameters } from '../trees/translation';
import { injectNearestLayer } from './nearest-layer';

/** Calls `show` with the text of a key, now if it is there, and again whenever it may have changed. */
export type WatchText = (
  key: string,
  params: InterpolationParameters | undefined,
  show: (text: unknown) => void,
) => Subscription;

/**
 * What the pipe and the directive share. It asks the service only for `get` and the events, as far
 * as it can, because applications' tests often replace the service with a stub that has no more.
 */
export function injectWatchText(): WatchText {
  const service = inject(TranslateService);
  const view = inject(TranslateStore, { optional: true });
  const store = view?.internalStore;
  const layer = injectNearestLayer(store);
  const changeDetector = inject(ChangeDetectorRef, { optional: true });
  const all = new Subscription();
  inject(DestroyRef).onDestroy(() => all.unsubscribe());

  /** The service does not see the scopes of this route or component, nor need it for a plain message. */
  function isForStore(key: string): boolean {
    if (!store || !layer || typeof key !== 'string') return false;
    // Asking would make the store flatten the root dictionary, at each change of it.
    if (isStandalone(store) && !layer.scopes.length && !store.inUse().some(Boolean)) return false;
    const message = layer.find(key);
    if (message) return !!message.scope || !isStandalone(store);
    return layer.scopes
      .filter(store.isLocal)
      .some((scope) => store.scopeStatus(scope)() === 'loading');
  }

  const edits = (service.onTranslationChange ?? EMPTY).pipe(
    filter(({ lang }) => view?.getLookupLangs().includes(lang) ?? true),
  );
  /** Whether the change has brought text that should show even while another load is awaited. */
  const changes = merge(
    merge(edits, service.onLangChange ?? EMPTY).pipe(map((event) => !!event.translations)),
    (service.onFallbackLangChange ?? EMPTY).pipe(map(() => false)),
  );

  return (key, params, show) => {
    const now = defer(() => observe(service.getParsedResult(key, params)));

    function read(hasNewText: boolean): Observable<unknown> {
      if (isForStore(key)) return of(layer?.translate(key, params));
      return new Observable((subscriber) => {
        let isAnswered = false;
        service
          .get(key, params)
          .pipe(
            catchError(() => now),
            tap(() => (isAnswered = true)),
          )
          .subscribe(subscriber);
        return hasNewText && !isAnswered
          ? now.subscribe((text) => subscriber.next(text))
          : undefined;
      });
    }

    let isFirstCall = true;
    const subscription = untracked(() =>
      // Listening comes first: a missing handler may add the message during the first read.
      merge(changes, of(false))
        .pipe(switchMap(read))
        .subscribe((text) => {
          show(text);
          if (!isFirstCall) changeDetector?.markForCheck();
        }),
    );
    isFirstCall = false;
    all.add(subscription);
    return subscription;
  };
}
