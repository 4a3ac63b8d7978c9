import { flattenDictionary } from 'ngx-i18n-store/messages';
import { type TranslateCompiler, TranslateNoOpCompiler } from '../plugins/translate-compiler';
import { getValue } from '../trees/get-value';
import { mapLeaves } from '../trees/map-leaves';
import type { InterpolatableTranslationObject, Translation } from '../trees/translation';
import { isObject } from '../trees/type-guards';

const sources = /* @__PURE__ */ new WeakMap<object, string>();

/** The text that a compiled message was made from. */
export function sourceOf(compiled: object): string | undefined {
  return sources.get(compiled);
}

/** Compiles a dictionary, and remembers the text of each function that comes out. */
export function compileTree(
  compiler: TranslateCompiler,
  raw: Translation,
  language: string,
): InterpolatableTranslationObject {
  if (compiler.compileTranslations === TranslateNoOpCompiler.prototype.compileTranslations)
    return raw;
  // A copy, because some compilers work in place. A compiler may also take rows, text or a document.
  const isTree = isObject(raw) && Object.getPrototypeOf(Object.getPrototypeOf(raw) ?? raw) === null;
  const text = isTree ? mapLeaves(raw, (leaf) => leaf) : undefined;
  const compiled = compiler.compileTranslations(raw, language);
  if (!text) return compiled;
  mapLeaves(compiled, (leaf, path) => {
    if (typeof leaf === 'function') rememberSource(leaf, getValue(text, path));
  });
  return compiled;
}

/** The same for a loader's answer. It throws if what comes out is no dictionary, or is over the store's limits. */
export function compileAnswer(
  compiler: TranslateCompiler,
  raw: Translation,
  language: string,
): InterpolatableTranslationObject {
  const tree = compileTree(compiler, raw, language);
  flattenDictionary(tree ?? {});
  return tree;
}

/** The same for what `set` takes: a message or a subtree. */
export function compileValue(
  compiler: TranslateCompiler,
  raw: Translation,
  language: string,
): unknown {
  if (typeof raw !== 'string') return compileTree(compiler, raw, language);
  const compiled: unknown = compiler.compile(raw, language);
  if (typeof compiled === 'function') rememberSource(compiled, raw);
  return compiled;
}

function rememberSource(compiled: object, source: unknown): void {
  if (typeof source === 'string') sources.set(compiled, source);
}
