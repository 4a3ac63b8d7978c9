import { inject, Injectable, InjectionToken } from '@angular/core';
import { defaultConfig, TRANSLOCO_CONFIG, type TranslocoConfig } from '../config/transloco-config';
import type { HashMap, Translation, Untyped } from '../config/types';
import { getValue, ownValue, setValue } from '../values/trees';
import { isNil, isObject } from '../values/type-guards';

/** What a transpiler is given. */
export interface TranspileParams<Value = unknown> {
  /** A message, an array or a subtree. */
  value: Value;
  params?: HashMap;
  /** All the messages of the language, by dotted keys. */
  translation: Translation;
  key: string;
}

/** Fills a message with params. */
export interface TranslocoTranspiler {
  transpile(params: TranspileParams): Untyped;
  onLangChanged?(lang: string): void;
}

/** The token of the transpiler. */
export const TRANSLOCO_TRANSPILER = /* @__PURE__ */ new InjectionToken<TranslocoTranspiler>(
  'TRANSLOCO_TRANSPILER',
);

/** What a placeholder brings in may hold or complete another, as in `{{ size.{{ name }} }}`. This bounds that. */
const MAX_ROUNDS = 10;
const MAX_LENGTH = 1_000_000;

/** The default transpiler. A placeholder names a param or another key, and is blank if there is neither. */
@Injectable()
export class DefaultTranspiler implements TranslocoTranspiler {
  protected config: TranslocoConfig = inject(TRANSLOCO_CONFIG, { optional: true }) ?? defaultConfig;
  /** The keys that are being filled in, so that a cycle of references ends. */
  private readonly internalTrail = new Set<string>();
  private internalMatcher?: RegExp;

  /** Finds the placeholders. Its first group is the name. */
  protected get interpolationMatcher(): RegExp {
    const [open, close] = this.config.interpolation;
    return (this.internalMatcher ??= new RegExp(`${open}([^${open}${close}]*?)${close}`, 'g'));
  }

  transpile({ value, params = {}, translation, key }: TranspileParams): Untyped {
    if (typeof value === 'string') return this.internalFill({ value, params, translation, key });
    if (params && isObject(value)) return this.handleObject({ value, params, translation, key });
    if (params && Array.isArray(value))
      return this.handleArray({ value, params, translation, key });
    return value;
  }

  /** The params of a subtree are by path: `{ 'a.b': { name } }` fills the message at `a.b`. */
  protected handleObject({
    value,
    params = {},
    translation,
    key,
  }: TranspileParams<HashMap>): HashMap {
    return Object.keys(params).reduce((tree, path) => {
      const request = { value: getValue(tree, path), params: params[path], translation, key };
      return setValue(tree, path, this.transpile(request));
    }, value);
  }

  protected handleArray({
    value,
    params,
    translation,
    key,
  }: TranspileParams<unknown[]>): Untyped[] {
    return value.map((item) => this.transpile({ value: item, params, translation, key }));
  }

  private internalFill(request: TranspileParams<string>): string {
    const matcher = this.interpolationMatcher;
    let text = request.value;
    for (let round = 0; round < MAX_ROUNDS && text.length < MAX_LENGTH; round++) {
      const filled = text.replace(matcher, (_, name: string) =>
        this.internalValue(name.trim(), request),
      );
      if (filled === text) break;
      text = filled;
    }
    return text;
  }

  private internalValue(name: string, { params, translation, key }: TranspileParams): string {
    const param = getValue(params as HashMap, name);
    if (!isNil(param)) return param;
    const value = ownValue(translation ?? {}, name);
    if (isNil(value) || this.internalTrail.has(name)) return '';
    this.internalTrail.add(name);
    try {
      return this.transpile({ value, params, translation, key });
    } finally {
      this.internalTrail.delete(name);
    }
  }
}
