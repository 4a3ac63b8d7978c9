import { inject } from '@angular/core';
import type { MessageParams } from 'ngx-i18n-store/messages';
import { injectLayer } from '../lookup/inject-layer';
import { InternalStore } from '../store/internal-store';
import { escapeParams } from './escape-params';

/** Gives a translate function whose result holds the message's own markup, and all else escaped. */
export function injectMarkup(
  escape: (text: string) => string,
): (key: unknown, params?: MessageParams | null) => string {
  const store = inject(InternalStore);
  const layer = injectLayer();
  return (key, params) =>
    typeof key === 'string' && store.find(layer, key)
      ? layer.translate(key, escapeParams(params, escape))
      : // A missing key and a translator's text come from data, so they are never markup.
        escape(layer.translate(key, params));
}
