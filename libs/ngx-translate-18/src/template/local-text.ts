import { inject } from '@angular/core';
import {
  internalInjectNearestLayer,
  type InterpolationParameters,
} from 'ngx-i18n-store/ngx-translate';
import { isChildScope } from '../store/child-scope';
import { TranslateStore } from '../store/translate-store';

/** Gives a key's text, reactively, if a scope has it that the service cannot see. */
export type LocalText = (key: string, params?: InterpolationParameters) => string | undefined;

/** For the scopes with no namespace that the store's API attaches to this route or component. */
export function injectLocalText(): LocalText | undefined {
  const store = inject(TranslateStore, { optional: true })?.internalStore;
  const layer = internalInjectNearestLayer(store);
  if (!store || !layer) return undefined;
  const locals = layer.scopes.filter((scope) => store.isLocal(scope) && !isChildScope(scope));
  if (!locals.length) return undefined;

  return (key, params) => {
    if (typeof key !== 'string') return undefined;
    const message = layer.find(key);
    const isLocal = message
      ? locals.includes(message.scope)
      : locals.some((scope) => store.scopeStatus(scope)() === 'loading');
    return isLocal ? layer.translate(key, params) : undefined;
  };
}
