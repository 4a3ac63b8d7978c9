import { signal } from '@angular/core';
import {
  type EmptyFeatureResult,
  getState,
  type SignalStoreFeature,
  withProps,
} from '@ngrx/signals';
import { loadId } from '../loading/load';
import type { LoadingFeature } from '../loading/with-loading';
import { keySources } from './key-sources';
import type { Layer, Message } from './layer';

interface Added extends EmptyFeatureResult {
  props: {
    /** The one layer that has these local scopes. */
    layer(locals: readonly string[]): Layer;
    /** The message of a key, reactively. Given `languages`, it tries those and not the shown chain. */
    find(layer: Layer, key: string, languages?: readonly string[]): Message | undefined;
  };
}

export type LookupFeature = LoadingFeature & Added;

/** Finds the message of a key, and tells its readers, and no others, when that changes. */
export function withLookup(): SignalStoreFeature<LoadingFeature, Added> {
  return withProps((store) => {
    const layers = new Map<string, Layer>();
    /** The `head` of each key that was found. A scope under any other head changes no known text. */
    const heads = new Set<string>();
    /** What the readers of a key with no cell depend on. */
    const anyText = signal({});
    let state = getState(store);
    let chain = store.chain();

    function locate(layer: Layer, key: string, languages: readonly string[]): Message | undefined {
      let sources = keySources(key, layer.locals, store.namespaces);
      for (const language of languages) {
        for (const [scope, name] of sources) {
          const dictionary =
            scope === null
              ? state.overrides.get(language)
              : state.dictionaries.get(language)?.get(scope);
          const source = dictionary?.get(name);
          if (source || (source === '' && !store.config.emptyIsMissing)) {
            heads.add(head(key));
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

    /** `locate` for one layer and chain, remembered. Given the message shown so far, it keeps that if it can. */
    function finder(
      layer: Layer,
      languages: readonly string[],
    ): (key: string, shown?: () => Message | undefined) => Message | undefined {
      const found = layer.found.get(`${languages}`) ?? new Map<string, Message>();
      layer.found.set(`${languages}`, found);
      return (key, shown) => {
        let message = found.get(key);
        if (!message && (message = keepIfSame(shown?.(), locate(layer, key, languages))))
          found.set(key, message);
        return message;
      };
    }

    /** Gives each shown key its message under the current chain. */
    function redraw(): void {
      for (const layer of layers.values()) {
        const find = finder(layer, chain);
        layer.cells.forEach((cell, key) => {
          const message = find(key, cell);
          cell.set(message);
          if (!message) layer.cells.delete(key);
        });
      }
    }

    /** Forgets what was found under a prefix, in the chains that have a language. */
    function invalidate(prefix: string, language: string): void {
      if (prefix && !heads.has(head(prefix))) return;
      for (const layer of layers.values()) {
        layer.found.forEach((found, languages) => {
          if (languages.includes(language))
            for (const key of found.keys()) if (key.startsWith(prefix)) found.delete(key);
        });
      }
      if (`${chain}`.includes(language)) redraw();
    }

    store.watchers.add((next) => {
      const [before, chainBefore] = [state, chain];
      state = next;
      chain = store.chain();
      anyText.set(next);
      if (before.lastLoad !== next.lastLoad) {
        const { language, scope } = next.lastLoad;
        const namespace = store.definitions.get(scope)?.namespace ?? scope;
        invalidate(namespace ? `${namespace}.` : '', language);
      } else if (before.overrides !== next.overrides || before.dictionaries !== next.dictionaries) {
        invalidate('', '');
      }
      if (chainBefore !== chain) redraw();
    });

    return {
      layer(locals: readonly string[]): Layer {
        const id = locals.join('\n');
        const layer: Layer = layers.get(id) ?? {
          locals,
          cells: new Map(),
          found: new Map(),
          translate: (key, params, options) => store.seams.translate(layer, key, params, options),
        };
        layers.set(id, layer);
        return layer;
      },

      find(layer: Layer, key: string, languages?: readonly string[]): Message | undefined {
        let cell = !languages && layer.cells.get(key);
        if (!cell) {
          const message = finder(layer, languages ?? chain)(key);
          // A key with no message gets no cell, so that missing keys cannot fill the memory.
          if (!message || languages) return (anyText(), message);
          layer.cells.set(key, (cell = signal<Message | undefined>(message)));
        }
        return cell();
      },
    };
  });
}

/** A key up to its first dot, with the dot. */
function head(key: string): string {
  return key.slice(0, key.indexOf('.') + 1);
}

/** The old object if the message is the same: that redraws nothing, and keeps what was compiled. */
function keepIfSame(was?: Message, now?: Message): Message | undefined {
  return now?.source === was?.source && now?.language === was?.language && now?.scope === was?.scope
    ? was
    : now;
}
