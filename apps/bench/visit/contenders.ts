import { bareWait } from './bare-wait.ts';
import type { Languages } from './dictionaries.ts';

/** The code by which an application uses an i18n library. */
export interface Library {
  readonly module: string;
  readonly pipeClass: string;
  readonly pipe: string;
  readonly service: string;
  readonly switchMethod: string;
  /** The source of `i18n.ts`, which exports `i18nProviders`. */
  setup(languages: Languages): string;
}

export interface Contender {
  readonly label: string;
  /** The floor has none. */
  readonly library?: Library;
  /** Whether `i18n-store build` writes its dictionaries. Otherwise they are served whole. */
  readonly hasBuildStep?: boolean;
}

const list = (languages: Languages): string => JSON.stringify(Object.values(languages));

const ngxTranslate: Library = {
  module: '@ngx-translate/core',
  pipeClass: 'TranslatePipe',
  pipe: 'translate',
  service: 'TranslateService',
  switchMethod: 'use',
  setup: ({ fallback }) => `import { provideHttpClient } from '@angular/common/http';
import { provideTranslateService } from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

export const i18nProviders = [
  provideHttpClient(),
  provideTranslateService({
    loader: provideTranslateHttpLoader({ prefix: 'i18n/', suffix: '.json' }),
    fallbackLang: '${fallback}',
    lang: localStorage.getItem('lang') ?? '${fallback}',
  }),
];
`,
};

const transloco: Library = {
  module: '@jsverse/transloco',
  pipeClass: 'TranslocoPipe',
  pipe: 'transloco',
  service: 'TranslocoService',
  switchMethod: 'setActiveLang',
  setup: (languages) => `import { HttpClient, provideHttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { provideTransloco, type Translation, type TranslocoLoader } from '@jsverse/transloco';

@Injectable({ providedIn: 'root' })
export class HttpLoader implements TranslocoLoader {
  private readonly http = inject(HttpClient);

  getTranslation(language: string) {
    return this.http.get<Translation>('i18n/' + language + '.json');
  }
}

export const i18nProviders = [
  provideHttpClient(),
  provideTransloco({
    config: {
      availableLangs: ${list(languages)},
      defaultLang: localStorage.getItem('lang') ?? '${languages.fallback}',
      fallbackLang: '${languages.fallback}',
      missingHandler: { useFallbackTranslation: true },
      reRenderOnLangChange: true,
      prodMode: true,
    },
    loader: HttpLoader,
  }),
];
`,
};

function store(moreConfig: string): Library {
  return {
    module: 'ngx-i18n-store',
    pipeClass: 'TranslatePipe',
    pipe: 'translate',
    service: 'I18nStore',
    switchMethod: 'setLanguage',
    setup: (languages) => `import {
  manifestLoader,
  provideEarlyRouteCode,
  provideI18nStore,
  storageSource,
  withLanguageSources,
} from 'ngx-i18n-store';

export const i18nProviders = [
  provideI18nStore(
    { defaultLanguage: '${languages.fallback}', languages: ${list(languages)}, ${moreConfig} },
    withLanguageSources(storageSource()),
  ),
  provideEarlyRouteCode(),
];
`,
  };
}

export type ContenderId = 'floor' | 'ngx-translate' | 'transloco' | 'bare-wait' | 'store' | 'split';

export const CONTENDERS: Readonly<Record<ContenderId, Contender>> = {
  floor: { label: 'floor' },
  'ngx-translate': { label: 'ngx-translate', library: ngxTranslate },
  transloco: { label: 'Transloco', library: transloco },
  'bare-wait': { label: 'bare wait', library: bareWait },
  store: { label: 'store, no build step', library: store('') },
  split: {
    label: 'store, split',
    library: store('loader: manifestLoader(), fallbackLanguages: []'),
    hasBuildStep: true,
  },
};

export const CONTENDER_IDS = Object.keys(CONTENDERS) as ContenderId[];
