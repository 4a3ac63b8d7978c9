import type { ScopeDefinition } from '../contract/scope';
import type { Writer } from '../state/writer';

/** A scope's options, from all its definitions. */
export interface KnownScope extends ScopeDefinition {
  /** Even with `namespace: false`, its keys are seen everywhere. */
  readonly isGlobal?: boolean;
}

/** What is known of the scopes, for reading. */
export interface Scopes {
  scopeOf(name: string): KnownScope | undefined;
  /** What the keys of a scope start with: `'shop.'`, or `''`. */
  prefixOf(name: string): string;
  /** Whether its keys have no prefix, and so override the outer ones below where it is provided. */
  isLocal(name: string): boolean;
  /** The scopes that every key with a prefix may come from, wherever it is read, nearest first. */
  readonly namespaces: ReadonlyMap<string, readonly string[]>;
}

export interface ScopeRegistry extends Scopes {
  /** Makes a scope known. Of its definitions, the first that sets an option decides it. */
  register(scope: KnownScope): void;
}

export function createScopeRegistry(store: Writer): ScopeRegistry {
  const definitions = new Map<string, KnownScope>();
  const namespaces = new Map<string, string[]>();

  function prefixOf(name: string): string {
    const namespace = definitions.get(name)?.namespace ?? name;
    return namespace ? `${namespace}.` : '';
  }

  function isLocal(name: string): boolean {
    return definitions.get(name)?.namespace === false;
  }

  function neighboursOf(name: string): string[] {
    return namespaces.get(prefixOf(name))?.filter((other) => other !== name) ?? [];
  }

  function register(scope: KnownScope): void {
    const { name } = scope;
    const before = definitions.get(name);
    const added = Object.entries(scope).filter(
      ([option, value]) =>
        value !== undefined && before?.[option as keyof KnownScope] === undefined,
    );
    if (!added.length) return;

    namespaces.set(prefixOf(name), neighboursOf(name));
    const known = { ...before, ...Object.fromEntries(added) } as KnownScope;
    definitions.set(name, known);
    if (known.isGlobal || !isLocal(name))
      namespaces.set(prefixOf(name), [name, ...neighboursOf(name)]);
    if (before && (isLocal(name) || scope.namespace || scope.syntax))
      store.note({ isGlobal: true });
  }

  return { namespaces, prefixOf, isLocal, register, scopeOf: (name) => definitions.get(name) };
}
