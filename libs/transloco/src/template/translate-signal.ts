import {
  assertInInjectionContext,
  computed,
  inject,
  Injector,
  isSignal,
  type Signal,
} from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { type Observable, of, switchMap } from 'rxjs';
import type {
  HashMap,
  TranslateParams,
  Translation,
  TranslocoScope,
  Untyped,
} from '../config/types';
import { TranslocoService } from '../service/transloco-service';
import { TRANSLOCO_SCOPE } from './tokens';

type Scopes = TranslocoScope | TranslocoScope[];
type Keys = string | string[] | Signal<string> | Signal<string[]> | Signal<string>[];
type Params = HashMap | HashMap<Signal<string>> | Signal<HashMap>;
type SignalOf<Key, Text> = Key extends unknown[] | Signal<string[]> ? Signal<Text[]> : Signal<Text>;
type Select = (
  service: TranslocoService,
  key: TranslateParams,
  params?: HashMap,
  scope?: Untyped,
) => Observable<unknown>;

/**
 * A signal of the text of keys, which is blank until that is loaded. Keys and params may be signals.
 * With no `lang`, the keys are below the scope of the current route or component.
 */
export function translateSignal<Key extends Keys>(
  key: Key,
  params?: Params,
  lang?: Scopes,
  injector?: Injector,
): SignalOf<Key, string> {
  if (!injector) assertInInjectionContext(translateSignal);
  const select: Select = (service, ...call) => service.selectTranslate(...call);
  return follow(select, Array.isArray(key) ? [''] : '', key, params, lang, injector);
}

/** `translateSignal` for subtrees. */
export function translateObjectSignal<Key extends Keys>(
  key: Key,
  params?: Params,
  lang?: Scopes,
  injector?: Injector,
): SignalOf<Key, Translation> {
  if (!injector) assertInInjectionContext(translateObjectSignal);
  const select: Select = (service, ...call) => service.selectTranslateObject(...call);
  return follow(select, Array.isArray(key) ? [] : {}, key, params, lang, injector);
}

function follow(
  select: Select,
  initialValue: unknown,
  key: Keys,
  params: Params | undefined,
  lang: Scopes,
  injector = inject(Injector),
): Untyped {
  const service = injector.get(TranslocoService);
  const scope = lang || (injector.get(TRANSLOCO_SCOPE, null) ?? undefined);
  const isLive = [key, params].some(
    (value) => isSignal(value) || Object.values(value ?? {}).some(isSignal),
  );
  const read = (): [TranslateParams, HashMap | undefined] => [unwrap(key), unwrap(params)];
  // An effect runs late, so plain values go without one.
  const calls = isLive
    ? toObservable(computed(read), { injector })
    : of([key, params] as ReturnType<typeof read>);
  return toSignal(calls.pipe(switchMap((call) => select(service, ...call, scope))), {
    initialValue,
    injector,
  });
}

/** A signal's value, or an array or object with the values of the signals in it. */
function unwrap(value: unknown): Untyped {
  const valueOf = (item: unknown): unknown => (isSignal(item) ? item() : item);
  if (typeof value !== 'object' || !value) return valueOf(value);
  if (Array.isArray(value)) return value.map(valueOf);
  if (!Object.values(value).some(isSignal)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, valueOf(item)]));
}
