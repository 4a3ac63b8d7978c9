import { type EmptyFeatureResult, type SignalStoreFeature, withProps } from '@ngrx/signals';
import type { LanguageFeature } from '../language/with-language';
import type { Scope, ScopeDefinition } from './scope';

interface Added extends EmptyFeatureResult {
  props: {
    /** The scopes that have options, by name. */
    definitions: Map<string, ScopeDefinition>;
    /** The scopes that every key with a prefix (`'shop.'`, or `''`) may come from, nearest first. */
    namespaces: Map<string, string[]>;
    /** How many routes, components and callers hold each scope that is in use. */
    uses: Map<string, number>;
    /** What the keys of a scope start with: `'shop.'`, or `''`. */
    prefixOf(name: string): string;
    /** Makes scopes known and gives their names. With `global`, `namespace: false` applies everywhere. */
    register(scopes: readonly Scope[], global?: boolean): string[];
  };
}

export type ScopesFeature = LanguageFeature & Added;

/** The registry of scopes. It is bookkeeping that no view shows, so it is not state. */
export function withScopes(): SignalStoreFeature<LanguageFeature, Added> {
  return withProps(() => {
    const definitions = new Map<string, ScopeDefinition>();
    const namespaces = new Map([['', ['']]]);

    function prefixOf(name: string): string {
      const namespace = definitions.get(name)?.namespace ?? name;
      return namespace ? `${namespace}.` : '';
    }

    function register(scopes: readonly Scope[], global?: boolean): string[] {
      return scopes.map((scope) => {
        const name = typeof scope === 'string' ? scope : scope.name;
        if (typeof scope !== 'string' && !definitions.has(name)) definitions.set(name, scope);
        if (global || definitions.get(name)?.namespace !== false) {
          const names = namespaces.get(prefixOf(name)) ?? [];
          if (!names.includes(name)) namespaces.set(prefixOf(name), [name, ...names]);
        }
        return name;
      });
    }

    return { definitions, namespaces, uses: new Map<string, number>(), prefixOf, register };
  });
}
