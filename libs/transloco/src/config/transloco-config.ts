import { InjectionToken } from '@angular/core';
import type { AvailableLangs, HashMap } from './types';

/** The options of `provideTransloco`, with every default filled in. */
export interface TranslocoConfig {
  defaultLang: string;
  availableLangs: AvailableLangs;
  /** Tried in order when a dictionary fails to load. */
  fallbackLang?: string | string[];
  /** With `false`, a template keeps the language that it was first shown in. */
  reRenderOnLangChange: boolean;
  failedRetries: number;
  prodMode: boolean;
  /** With `aot`, the files are flat already. */
  flatten: { aot: boolean };
  missingHandler: {
    logMissingKey: boolean;
    /** Whether the first `fallbackLang` is loaded too, and serves the keys that are missing. */
    useFallbackTranslation: boolean;
    allowEmpty: boolean;
  };
  /** What opens and closes a placeholder. */
  interpolation: [string, string];
  scopes: { keepCasing?: boolean; autoPrefixKeys?: boolean };
}

/** A service's own copy of the config, which also holds the aliases of the scopes. */
export type ServiceConfig = TranslocoConfig & { scopeMapping?: HashMap<string> };

type Group = 'flatten' | 'missingHandler' | 'scopes';

/** The options as an application gives them. */
export type PartialTranslocoConfig = Partial<Omit<TranslocoConfig, Group>> & {
  [Name in Group]?: Partial<TranslocoConfig[Name]>;
};

/** The defaults. */
export const defaultConfig: TranslocoConfig = {
  defaultLang: 'en',
  availableLangs: [],
  fallbackLang: [],
  reRenderOnLangChange: false,
  failedRetries: 2,
  prodMode: false,
  flatten: { aot: false },
  missingHandler: { logMissingKey: true, useFallbackTranslation: false, allowEmpty: false },
  interpolation: ['{{', '}}'],
  scopes: { keepCasing: false, autoPrefixKeys: true },
};

/** The token of the config. */
export const TRANSLOCO_CONFIG = /* @__PURE__ */ new InjectionToken<TranslocoConfig>(
  'TRANSLOCO_CONFIG',
  { factory: () => defaultConfig },
);

/** Fills in the defaults. */
export function translocoConfig(config: PartialTranslocoConfig = {}): TranslocoConfig {
  const group = <Name extends Group>(name: Name): TranslocoConfig[Name] => ({
    ...defaultConfig[name],
    ...config[name],
  });
  return {
    ...defaultConfig,
    ...config,
    flatten: group('flatten'),
    missingHandler: group('missingHandler'),
    scopes: group('scopes'),
  };
}
