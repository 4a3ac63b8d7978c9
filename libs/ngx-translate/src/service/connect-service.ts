import {
  internalInstallFeatures,
  type InternalStore,
  internalUseScopes,
  type Layer,
} from 'ngx-i18n-store';
import { lastValueFrom, type Observable } from 'rxjs';
import { TranslateNoOpLoader } from '../plugins/translate-loader';
import { type Plugins, pluginScope } from '../store/plugin-scope';
import { isStandalone } from '../store/standalone-store';
import type { TranslateServiceConfig } from './service-config';

/** What a standalone store leaves to the service that owns it. */
interface Owner {
  readonly use: (language: string) => Observable<unknown>;
  /** Absent if the service has no handler of the application's. */
  readonly handleMissing: ((key: string) => unknown) | undefined;
}

/** Lets the store's own API load, format and switch through the service that owns the store. */
export function connectRoot(store: InternalStore, plugins: Plugins, owner: Owner): void {
  const scope = pluginScope(store, '', plugins);
  if (!isStandalone(store)) {
    if (!(plugins.currentLoader instanceof TranslateNoOpLoader)) store.hold([scope]);
    // It then falls back to its default language if the service's `lang` fails to load.
    return internalInstallFeatures(store, []);
  }

  // Not `hold`, which would drop the messages that were set before there was a service.
  store.register(scope);
  const { use, handleMissing } = owner;
  internalInstallFeatures(store, [
    {
      name: 'ngx-translate',
      setUp: () => ({
        async setLanguage({ language }) {
          await lastValueFrom(use(language), { defaultValue: null });
          return store.language() === language;
        },
        missing(request, next) {
          if (!handleMissing) return next(request);
          const text = handleMissing(request.key);
          return typeof text === 'string' ? text : undefined;
        },
      }),
    },
  ]);
}

/** Makes a child's own loader a scope, where its options ask for that. Gives the layer it reads. */
export function connectChild(
  store: InternalStore,
  plugins: Plugins,
  config: TranslateServiceConfig,
  parent: Plugins | null,
  outer: Layer,
): Layer {
  const isScope = config.local || (config.extend && !isStandalone(store));
  if (!isScope || plugins.currentLoader === parent?.currentLoader) return outer;

  const scope = pluginScope(store, nextChildName(store), plugins);
  internalUseScopes(store, [config.local ? scope : { ...scope, isGlobal: true }]);
  return config.local ? store.layer([scope], outer) : outer;
}

const childCounts = /* @__PURE__ */ new WeakMap<InternalStore, number>();

function nextChildName(store: InternalStore): string {
  const count = (childCounts.get(store) ?? 0) + 1;
  childCounts.set(store, count);
  return `@ngx-translate/${count}`;
}
