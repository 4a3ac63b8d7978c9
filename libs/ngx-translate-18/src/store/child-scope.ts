import { DestroyRef, inject } from '@angular/core';
import type { InternalStore } from 'ngx-i18n-store';
import { internalPluginScope, type InternalPlugins } from 'ngx-i18n-store/ngx-translate';

const PREFIX = '@ngx-translate-18/';

/** The scope of the store that holds a child service's messages. */
export interface ChildScope {
  readonly name: string;
  plugins?: InternalPlugins;
}

/** The store never forgets a scope, so the child of a component that is gone passes its own on. */
const pools = /* @__PURE__ */ new WeakMap<InternalStore, { free: ChildScope[]; size: number }>();

export function isChildScope(name: string): boolean {
  return name.startsWith(PREFIX);
}

/** Gives a scope with no messages, for as long as the current injection context lives. */
export function takeChildScope(store: InternalStore): ChildScope {
  const pool = pools.get(store) ?? { free: [], size: 0 };
  pools.set(store, pool);
  const scope = pool.free.pop() ?? defineScope(store, PREFIX + ++pool.size);
  inject(DestroyRef).onDestroy(() =>
    // Not at once: a view is being destroyed, and its pipes may still read.
    queueMicrotask(() => {
      for (const load of store.loads([scope.name])) store.forget(load);
      scope.plugins = undefined;
      pool.free.push(scope);
    }),
  );
  return scope;
}

function defineScope(store: InternalStore, name: string): ChildScope {
  const scope: ChildScope = { name };
  const current = (): InternalPlugins => scope.plugins as InternalPlugins;
  store.define([
    internalPluginScope(store, name, {
      get currentLoader() {
        return current().currentLoader;
      },
      get compiler() {
        return current().compiler;
      },
      get parser() {
        return current().parser;
      },
    }),
  ]);
  return scope;
}
