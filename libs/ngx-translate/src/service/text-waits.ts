import { untracked } from '@angular/core';
import {
  internalAwaitedRoots as awaitedRoots,
  internalScopeLoadingTest as scopeLoadingTest,
  type InternalStore,
  internalWhenStore as whenStore,
  type Layer,
} from 'ngx-i18n-store';
import { concat, concatMap, defer, filter, merge, type Observable, switchMap, tap } from 'rxjs';
import { isStandalone } from '../store/standalone-store';
import type { TranslateStore } from '../store/translate-store';
import type { Translation } from '../trees/translation';

/** One call of `get` or `stream`. */
export interface TextRequest {
  readonly view: TranslateStore;
  readonly layer: Layer;
  readonly keys: readonly string[];
  /** Whether a key has a message now. */
  has(key: string): boolean;
  /** The text as it is now. */
  read(): Observable<Translation>;
}

/** The text, once the store has every scope and every part of a dictionary that may hold its keys. */
export function readWhenLoaded(request: TextRequest): Observable<Translation> {
  const store = request.view.internalStore;
  const isScopeLoading = scopeLoadingTest(store, store.chain);
  const isReady = (): boolean => !isScopeLoading() || request.keys.every(request.has);
  return once(store, isReady, () => readWhole(request));
}

/** What `first` gives, and then the text again at each of `changes`. */
export function followText(
  request: TextRequest,
  first: () => Observable<Translation>,
  changes: Observable<unknown>,
): Observable<Translation> {
  const { view, layer, keys } = request;
  const store = view.internalStore;
  const isLacking = (): boolean =>
    hasFailedStart(store) || awaitedRoots(store, layer, keys).length > 0;
  return defer(() => {
    /** Whether the last text lacked a part or a dictionary that had failed to load. It is given again when that is mended. */
    let wasLacking = false;
    const mended = view.onTranslationChange.pipe(filter(() => wasLacking));
    return concat(first(), merge(changes, mended).pipe(switchMap(() => readWhole(request)))).pipe(
      tap(() => (wasLacking = untracked(isLacking))),
    );
  });
}

function readWhole({ view, layer, keys, read }: TextRequest): Observable<Translation> {
  const store = view.internalStore;
  const isReady = (): boolean =>
    awaitedRoots(store, layer, keys).every(({ status }) => status === 'error');
  return once(store, isReady, read);
}

/** If it is ready, the text is read now and not when somebody subscribes, as ngx-translate does. */
function once(
  store: InternalStore,
  isReady: () => boolean,
  read: () => Observable<Translation>,
): Observable<Translation> {
  return untracked(isReady) ? read() : whenStore(store, isReady).pipe(concatMap(read));
}

/** Whether the application has started without the root dictionary of its language. */
function hasFailedStart(store: InternalStore): boolean {
  const root = store.loadOf(store.language(), '');
  return !isStandalone(store) && !!root?.error && !root.dictionary;
}
