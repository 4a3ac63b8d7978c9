import type { TranslateRequest } from '../contract/hooks';
import type { Layer, TranslateOptions } from '../contract/layer';
import type { Scope } from '../contract/scope';
import { storeError, unsupported } from '../contract/store-error';
import type { Languages } from '../language/languages';
import type { Needs } from '../loading/needs';
import type { Door } from '../state/door';
import type { Formatter } from './formatter';
import type { Lookup, Place } from './lookup';

/** Makes the layers, through which every pipe, directive and signal reads its text. */
export interface Layers {
  /** The layer below a place that provides `scopes`; with no arguments, the application's. */
  layer(scopes?: readonly Scope[], outer?: Layer): Layer;
  /** The chain of the language that a translation asks for, if it does. What that lacks starts to load. */
  chainFor(options?: TranslateOptions): readonly string[] | undefined;
  readonly instant: Layer['translate'];
  has(key: string): boolean;
}

export function createLayers(store: Door & Languages & Needs & Lookup & Formatter): Layers {
  const layers = new Map<string, Layer>();

  function chainFor(options?: TranslateOptions): readonly string[] | undefined {
    const tag = options?.language;
    if (!tag) return undefined;
    const language = store.step('resolve', tag, store.match);
    if (!language) store.reportOnce(unsupported(tag));
    const chain = store.chainOf(language ?? store.settings().defaultLanguage);
    store.demand(chain);
    return chain;
  }

  /** The text for a key with no message: nothing while it may still come, else a handler's or the key. */
  function standIn(place: Place, key: string, chain = store.chain()): string {
    const loads = store.loadsOf(place, key, chain);
    if (loads.some((load) => load.awaited)) return '';
    const language = chain[0] as string;
    const handle = (): string | undefined =>
      store.step('missing', { key, language }, (): undefined => {
        const error = storeError('missing-key', `No message "${key}" for "${language}"`);
        store.step('raise', error, store.report);
      });
    return store.once(`${language} ${key}`, loads.length ? undefined : handle) ?? key;
  }

  function createLayer(scopes: readonly string[]): Layer {
    const place = { scopes, cells: new Map() };

    function textOf({ key: value, params, options }: TranslateRequest): string {
      const key = `${value ?? ''}`;
      if (!key) return key;
      const chain = chainFor(options);
      return store.format(place, key, params, chain) ?? standIn(place, key, chain);
    }

    const made: Layer = {
      scopes,
      translate: (key, params, options) =>
        store.step('translate', { layer: made, key, params, options }, textOf),
      find: (key, options) => store.find(place, key, chainFor(options)),
    };
    return made;
  }

  function layer(scopes: readonly Scope[] = [], outer?: Layer): Layer {
    const names = [...store.define(scopes).reverse(), ...(outer?.scopes ?? [])];
    const id = names.join('\n');
    const found = layers.get(id) ?? createLayer(names);
    layers.set(id, found);
    return found;
  }

  const root = layer();
  return { layer, chainFor, instant: root.translate, has: (key) => !!root.find(key) };
}
