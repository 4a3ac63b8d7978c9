import { DestroyRef, inject } from '@angular/core';
import { I18nError, matchLanguage } from 'ngx-i18n-store/messages';
import { lastValueFrom } from 'rxjs';
import { DefaultMissingTranslationHandler } from '../plugins/missing-translation-handler';
import { TranslateNoOpLoader } from '../plugins/translate-loader';
import type { Layer } from '../store/find-value';
import { pluginScope } from '../store/plugin-scope';
import { isStandalone } from '../store/standalone-store';
import type { TranslateServiceConfig } from './service-config';
import type { TranslateService } from './translate-service';

/** Lets the store's own API load, format and switch through the service that owns the store. */
export function connectRoot(service: TranslateService): void {
  const store = service.store.internalStore;
  if (isStandalone(store) || !(service.currentLoader instanceof TranslateNoOpLoader))
    store.definitions.set('', pluginScope(store, '', service));
  if (!isStandalone(store)) return;

  store.seams.setLanguage = async (tag) => {
    if (!matchLanguage(tag)) {
      const text = `The language "${tag}" is not on offer. Pass a well-formed tag.`;
      throw new I18nError('unsupported-language', text);
    }
    await lastValueFrom(service.use(tag), { defaultValue: null });
    return store.language() === tag;
  };

  const handler = service.missingTranslationHandler;
  if (handler instanceof DefaultMissingTranslationHandler) return;
  store.seams.missing = (key) => {
    const text = handler.handle({ key, translateService: service });
    return typeof text === 'string' ? text : undefined;
  };
}

/** Makes a child's own loader a scope, where its options ask for that. Gives the layer it reads. */
export function connectChild(
  service: TranslateService,
  config: TranslateServiceConfig,
  parent: TranslateService | null,
  outer: Layer,
): Layer {
  const store = service.store.internalStore;
  const isScope = config.local || (config.extend && !isStandalone(store));
  if (!isScope || service.currentLoader === parent?.currentLoader) return outer;

  // With `@`, the server does not hand it over: the browser may number its children otherwise.
  const scope = pluginScope(store, `@ngx-translate/${store.definitions.size}`, service);
  store.register([scope], !config.local);
  inject(DestroyRef).onDestroy(store.use([scope]));
  return config.local ? store.layer([scope.name, ...outer.locals]) : outer;
}
