import { signal } from '@angular/core';
import {
  type EmptyFeatureResult,
  getState,
  type SignalStoreFeature,
  signalStoreFeature,
  type,
  watchState,
  withMethods,
} from '@ngrx/signals';
import { loadId } from '../loading/load';
import type { LoadingFeature } from '../loading/with-loading';
import { keySources } from './key-sources';
import type { Layer, Message } from './layer';

interface Added extends EmptyFeatureResult {
  methods: {
    /** The one layer that has these local scopes. */
    layer(locals: readonly string[]): Layer;
    /** The message of a key, reactively. Given `languages`, it tries those and not the shown chain. */
    find(layer: Layer, key: string, languages?: readonly string[]): Message | undefined;
  };
}

export type LookupFeature = LoadingFeature & Added;

/** Finds the message of a key, and tells its readers, and no others, when that changes. */
export function withLookup(): SignalStoreFeature<LoadingFeature, Added> {
  return signalStoreFeature(
    type<LoadingFeature>(),
    withMethods((store) => {
      const layers = new Map<string, Layer>();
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
            if (source || (source === '' && !store.config.emptyIsMissing)) {
              return { source, language, scope: scope ?? '', compiled: undefined, isPlain: false };
            }
          }
          // A scope's fallback text must not show for a moment before its own language arrives.
          sources = sources.filter(
            ([scope]) => scope === null || !state.loads.get(loadId(language, scope))?.awaited,
          );
        }
        return undefined;
      }

      /** Gives each shown key its message under the current chain. Those with `stalePrefix` are looked up anew. */
      function redraw(stalePrefix?: string): void {
        const id = `${chain}`;
        for (const layer of layers.values()) {
          layer.cells.forEach((cell, key) => {
            if (stalePrefix !== undefined) {
              if (!key.startsWith(stalePrefix)) return;
              cell.known = {};
            }
            const message = (cell.known[id] ??= keepIfSame(cell(), locate(layer, key, chain)));
            cell.set(message);
            if (!message) layer.cells.delete(key);
          });
        }
      }

      watchState(store, (next) => {
        const [before, chainBefore] = [state, chain];
        const scope = next.changedScope;
        state = next;
        chain = store.chain();
        // A load that only starts or fails changes no text, unless a fallback's waits behind it.
        const changesText =
          before.dictionaries !== next.dictionaries ||
          (before.loads !== next.loads &&
            chain.some((language) => next.dictionaries.get(language)?.has(scope)));
        if (before.overrides !== next.overrides) redraw('');
        else if (changesText) redraw((store.definitions.get(scope)?.namespace ?? scope) || '');
        if (chainBefore !== chain) redraw();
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
            const created = Object.assign(signal<Message | undefined>(message), {
              known: { [`${chain}`]: message },
            });
            layer.cells.set(key, created);
            return created();
          }
          // A key with no message gets no cell, so that missing keys cannot fill the memory.
          getState(store);
          return message;
        },
      };
    }),
  );
}

/** The old object if the message is the same: that redraws nothing, and keeps what was compiled. */
function keepIfSame(was?: Message, now?: Message): Message | undefined {
  return now?.source === was?.source && now?.language === was?.language && now?.scope === was?.scope
    ? was
    : now;
}
