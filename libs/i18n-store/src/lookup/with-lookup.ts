import { signal } from '@angular/core';
import {
  getState,
  type SignalStoreFeature,
  signalStoreFeature,
  type,
  watchState,
  withMethods,
} from '@ngrx/signals';
import type { FlatDictionary } from 'ngx-i18n-store/messages';
import { loadId } from '../loading/load';
import type { LoadingFeature } from '../loading/with-loading';
import { keySources } from './key-sources';
import type { Layer, Message } from './layer';

export type LookupFeature = LoadingFeature & {
  methods: {
    /** The one layer that has these local scopes. */
    layer(locals: readonly string[]): Layer;
    /** The message of a key, reactively. Given `languages`, it tries those and not the shown chain. */
    find(layer: Layer, key: string, languages?: readonly string[]): Message | undefined;
  };
};

/** Finds the message of a key, and tells its readers, and no others, when that changes. */
export function withLookup(): SignalStoreFeature<LoadingFeature, LookupFeature> {
  return signalStoreFeature(
    type<LoadingFeature>(),
    withMethods((store) => {
      const layers = new Map<string, Layer>();
      // Keeps what was compiled for as long as its dictionary is there, so switching back is free.
      const messages = new WeakMap<FlatDictionary, Map<string, Message>>();
      let state = getState(store);
      let chain = store.chain();

      function locate(
        layer: Layer,
        key: string,
        languages: readonly string[],
      ): Message | undefined {
        let sources = keySources(key, layer.locals, store.namespaces);
        for (const language of languages) {
          for (const [scope, name] of sources) {
            const dictionary =
              scope === null
                ? state.overrides.get(language)
                : state.dictionaries.get(language)?.get(scope);
            const source = dictionary?.get(name);
            if (dictionary && (source || (source === '' && !store.config.emptyIsMissing))) {
              const known = messages.get(dictionary) ?? new Map<string, Message>();
              const id = `${language} ${name}`;
              const message = known.get(id) ?? { source, language, scope: scope ?? '' };
              messages.set(dictionary, known.set(id, message));
              return message;
            }
          }
          // A scope's fallback text must not show for a moment before its own language arrives.
          sources = sources.filter(
            ([scope]) => scope === null || !state.loads.get(loadId(language, scope))?.awaited,
          );
        }
        return undefined;
      }

      function redraw(scope: string): void {
        const namespace = store.definitions.get(scope)?.namespace ?? scope;
        for (const layer of layers.values()) {
          for (const [key, cell] of layer.cells) {
            if (namespace && !key.startsWith(namespace)) continue;
            const [was, now] = [cell(), locate(layer, key, chain)];
            if (now?.source !== was?.source || now?.language !== was?.language) cell.set(now);
            if (!now) layer.cells.delete(key);
          }
        }
      }

      watchState(store, (next) => {
        const everything = chain !== store.chain() || state.overrides !== next.overrides;
        const changed = everything || state.loads !== next.loads;
        state = next;
        chain = store.chain();
        if (changed) redraw(everything ? '' : next.changedScope);
      });

      return {
        layer(locals: readonly string[]): Layer {
          const id = locals.join('\n');
          const layer: Layer = layers.get(id) ?? {
            locals,
            cells: new Map(),
            translate: (key, params, options) => store.seams.translate(layer, key, params, options),
          };
          layers.set(id, layer);
          return layer;
        },

        find(layer: Layer, key: string, languages?: readonly string[]): Message | undefined {
          const cell = !languages && layer.cells.get(key);
          if (cell) return cell();
          const message = locate(layer, key, languages ?? chain);
          if (message && !languages) {
            const created = signal<Message | undefined>(message);
            layer.cells.set(key, created);
            return created();
          }
          // A key with no message gets no cell, so that missing keys cannot fill the memory.
          getState(store);
          return message;
        },
      };
    }),
  ) as SignalStoreFeature<LoadingFeature, LookupFeature>;
}
