import { signal } from '@angular/core';
import {
  type EmptyFeatureResult,
  getState,
  type SignalStoreFeature,
  withProps,
} from '@ngrx/signals';
import { loadId } from '../loading/load';
import type { DictionariesState } from '../loading/with-dictionaries';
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
    let state: DictionariesState = getState(store);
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
          if (source || (source === '' && !store.config.emptyIsMissing))
            return {
              source,
              language,
              scope: scope ?? '',
              cell: anyText,
              compiled: undefined,
              text: undefined,
              param: undefined,
              value: undefined,
            };
        }
        // A scope's fallback text must not show for a moment before its own language arrives.
        sources = sources.filter(
          ([scope]) => scope === null || !state.loads.get(loadId(language, scope))?.awaited,
        );
      }
      return undefined;
    }

    function foundIn({ found }: Layer, languages: readonly string[]): Map<string, Message> {
      const messages = found.get(`${languages}`) ?? new Map<string, Message>();
      found.set(`${languages}`, messages);
      return messages;
    }

    /** Forgets the messages under a prefix, but for those that are shown and stay the same. */
    function invalidate(prefix: string, mayChangeShown: boolean): void {
      if (prefix && !heads.has(head(prefix))) return;
      layers.forEach((layer) => {
        layer.cells.forEach((cell, key) => {
          if (!key.startsWith(prefix)) return;
          const shown = layer.shown.get(key);
          layer.found.forEach((found) => found.delete(key));
          if (shown && (!mayChangeShown || isSame(shown, locate(layer, key, chain)))) {
            layer.shown.set(key, shown);
          } else {
            layer.cells.delete(key);
            cell.set({});
          }
        });
      });
    }

    store.watchers.add((next) => {
      const before = state;
      anyText.set((state = next));
      if (chain !== store.chain()) {
        chain = store.chain();
        layers.forEach((layer) => {
          layer.shown = foundIn(layer, chain);
          layer.cells.forEach((cell) => cell.set(chain));
        });
      }
      if (next.lastLoad && next.lastLoad !== before.lastLoad) {
        invalidate(store.prefixOf(next.lastLoad.scope), chain.includes(next.lastLoad.language));
      } else if (before.overrides !== next.overrides || before.dictionaries !== next.dictionaries) {
        invalidate('', true);
      }
    });

    return {
      layer(locals: readonly string[]): Layer {
        const id = locals.join('\n');
        const layer: Layer = layers.get(id) ?? {
          locals,
          cells: new Map(),
          found: new Map(),
          shown: new Map(),
          translate: (key, params, options) => store.seams.translate(layer, key, params, options),
        };
        layers.set(id, layer);
        layer.shown = foundIn(layer, chain);
        return layer;
      },

      find(layer: Layer, key: string, languages?: readonly string[]): Message | undefined {
        const found = languages ? foundIn(layer, languages) : layer.shown;
        let message = found.get(key);
        // A key with no message gets no cell, so that missing keys cannot fill the memory.
        if (!message && (message = locate(layer, key, languages ?? chain))) {
          heads.add(head(key));
          layer.cells.set(key, (message.cell = layer.cells.get(key) ?? signal({})));
          found.set(key, message);
        }
        if (message && !languages) message.cell();
        else anyText();
        return message;
      },
    };
  });
}

/** A key up to its first dot, with the dot. */
function head(key: string): string {
  return key.slice(0, key.indexOf('.') + 1);
}

function isSame(was: Message, now?: Message): boolean {
  return now?.source === was.source && now.language === was.language && now.scope === was.scope;
}
