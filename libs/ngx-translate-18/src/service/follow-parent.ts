import { DestroyRef, inject, untracked } from '@angular/core';
import { internalUseScopes, internalWatchStore } from 'ngx-i18n-store';
import {
  type FallbackLangChangeEvent,
  internalIsStandalone,
  type InternalPlugins,
  type Language,
  TranslateNoOpLoader,
} from 'ngx-i18n-store/ngx-translate';
import type { Observable } from 'rxjs';
import type { SwitchOwner } from './language-switch';

/** Keeps a child's own messages loaded in the language and its fallbacks. */
export function followParent(
  { messages, view, order, need }: SwitchOwner,
  plugins: InternalPlugins,
  changes: Observable<FallbackLangChangeEvent>,
): void {
  const { internalStore: store, internalScope: scope } = messages;
  if (scope) scope.plugins ??= plugins;
  // A configured store loads them with each switch, so that it stays atomic.
  if (
    scope &&
    !internalIsStandalone(view.internalStore) &&
    !(plugins.currentLoader instanceof TranslateNoOpLoader)
  )
    return internalUseScopes(store, [scope.name]);

  const shown = (): Language[] =>
    untracked(() => [...new Set(view.getLookupLangs())].filter(Boolean));
  shown().forEach((lang) => need(lang));
  const subscription = changes.subscribe((event) => {
    for (const lang of event.langs ?? [event.lang]) if (!order.isOutdated(event, lang)) need(lang);
  });

  // The store's `reload()` forgets all that it does not load by itself, in one update with the root.
  const stop = internalWatchStore(store, (updates) => {
    const loads = updates.flatMap(({ load }) => load ?? []);
    if (!loads.some((load) => !load.scope && load.status === 'loading')) return;
    for (const { language, scope: name, status } of loads) {
      if (name === scope?.name && status === 'idle' && shown().includes(language)) need(language);
    }
  });
  inject(DestroyRef).onDestroy(() => {
    subscription.unsubscribe();
    stop();
  });
}
