import { untracked } from '@angular/core';
import type { InternalStore, Loader, ScopeDefinition } from 'ngx-i18n-store';
import { from, map } from 'rxjs';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateLoader } from '../plugins/translate-loader';
import type { TranslateParser } from '../plugins/translate-parser';
import { compileTree } from './compile-tree';
import { TreeDictionary } from './tree-dictionary';

/** What a service loads, compiles and fills its messages with. */
export interface Plugins {
  readonly currentLoader: TranslateLoader;
  readonly compiler: TranslateCompiler;
  readonly parser: TranslateParser;
}

/** A scope of the store that is served by ngx-translate's loader, compiler and parser. */
export function pluginScope(store: InternalStore, name: string, plugins: Plugins): ScopeDefinition {
  const loader: Loader = ({ language }) =>
    from(plugins.currentLoader.getTranslation(language)).pipe(
      map((raw) => new TreeDictionary(compileTree(plugins.compiler, raw, language))),
    );

  return {
    name,
    namespace: name && false,
    // Children are numbered as they come, which another application may do in another order.
    loader: Object.assign(loader, { isPrivate: !!name }),

    syntax(source, { language }) {
      let compiled: unknown;
      const lookUp = (): unknown => {
        const dictionary = store.dictionary(language, name);
        return dictionary instanceof TreeDictionary ? dictionary.compiledOf(source) : undefined;
      };
      return {
        format(params) {
          // Text from `setMessages`, or handed over by the server, has not met the compiler yet.
          compiled ??= untracked(lookUp) ?? plugins.compiler.compile(source, language);
          return plugins.parser.interpolate(compiled as string, params ?? undefined) ?? source;
        },
      };
    },
  };
}
