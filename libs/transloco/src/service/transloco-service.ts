/* eslint-disable @angular-eslint/prefer-inject -- Subclasses pass the plug-ins to `super`. */
import {
  DestroyRef,
  Inject,
  inject,
  Injectable,
  Optional,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { internalHasConfiguredStore, internalInstallFeatures } from 'ngx-i18n-store';
import { BehaviorSubject, combineLatest, type Observable, Subject } from 'rxjs';
import {
  type ServiceConfig,
  TRANSLOCO_CONFIG,
  type TranslocoConfig,
} from '../config/transloco-config';
import type {
  AvailableLangs,
  HashMap,
  InlineLoader,
  LoadOptions,
  SetTranslationOptions,
  Translation,
  TranslocoEvents,
  Untyped,
} from '../config/types';
import {
  TRANSLOCO_FALLBACK_STRATEGY,
  type TranslocoFallbackStrategy,
} from '../plugins/fallback-strategy';
import { TRANSLOCO_INTERCEPTOR, type TranslocoInterceptor } from '../plugins/interceptor';
import { TRANSLOCO_LOADER, type TranslocoLoader } from '../plugins/loader';
import {
  DefaultMissingHandler,
  TRANSLOCO_MISSING_HANDLER,
  type TranslocoMissingHandler,
} from '../plugins/missing-handler';
import { TRANSLOCO_TRANSPILER, type TranslocoTranspiler } from '../plugins/transpiler';
import type { Backend, BackendOwner } from '../store/backend';
import { configuredBackend } from '../store/configured-backend';
import { standaloneBackend } from '../store/standalone-backend';
import { transpileInStore } from '../store/transpile-in-store';
import { getLangFromScope, getScopeFromLang, payloadOf } from '../values/paths';
import { entriesBelow, flattenInto } from '../values/trees';
import { coerceArray, size } from '../values/type-guards';
import { serveGlobalFunctions } from './global-functions';
import { TranslocoReader } from './transloco-reader';

/** What the service is made with. Interfaces are no tokens, so its parameters name them through this. */
interface Parts {
  loader: TranslocoLoader | null;
  transpiler: TranslocoTranspiler;
  handler: TranslocoMissingHandler;
  interceptor: TranslocoInterceptor;
  config: TranslocoConfig;
  strategy: TranslocoFallbackStrategy;
}

/**
 * Transloco's service, on the store. Its own private members start with `internal`, so that they
 * clash with none of a subclass.
 *
 * @example
 * const transloco = inject(TranslocoService);
 * transloco.setActiveLang('de');
 * transloco.selectTranslate('shop.title').subscribe(console.log);
 */
@Injectable({ providedIn: 'root' })
export class TranslocoService extends TranslocoReader {
  readonly config: ServiceConfig;
  /** Emits the active language now, with each `setActiveLang`, and when `setTranslation` changes text. */
  langChanges$: Observable<string>;
  /** Emits when a dictionary arrives or fails, and when the active language is set. */
  events$: Observable<TranslocoEvents>;
  readonly activeLang: Signal<string>;
  readonly internalBackend: Backend;

  private readonly internalActive: BehaviorSubject<string>;
  private readonly internalEvents = new Subject<TranslocoEvents>();
  /** The languages that each scope has messages in. */
  private readonly internalScopeLangs = new Map<string, ReadonlySet<string>>();
  private internalLangs: AvailableLangs;
  private internalDefaultLang: string;
  private internalMissingLang?: string;

  constructor(
    @Optional() @Inject(TRANSLOCO_LOADER) loader: Parts['loader'],
    @Inject(TRANSLOCO_TRANSPILER) protected readonly internalTranspiler: Parts['transpiler'],
    @Inject(TRANSLOCO_MISSING_HANDLER) private readonly internalHandler: Parts['handler'],
    @Inject(TRANSLOCO_INTERCEPTOR) private readonly internalInterceptor: Parts['interceptor'],
    @Inject(TRANSLOCO_CONFIG) config: Parts['config'],
    @Inject(TRANSLOCO_FALLBACK_STRATEGY) strategy: Parts['strategy'],
  ) {
    super();
    this.config = JSON.parse(JSON.stringify(config));
    this.internalLangs = this.config.availableLangs ?? [];
    this.internalDefaultLang = this.config.defaultLang;
    this.setFallbackLangForMissingTranslation(this.config);
    this.internalActive = new BehaviorSubject(this.config.defaultLang);
    this.langChanges$ = this.internalActive.asObservable();
    this.events$ = this.internalEvents.asObservable();
    const activeLang = signal(this.config.defaultLang);
    this.activeLang = activeLang.asReadonly();
    this.internalActive.subscribe((lang) => untracked(() => activeLang.set(lang)));

    const owner = this.internalOwner(loader, strategy);
    this.internalBackend = internalHasConfiguredStore()
      ? configuredBackend(owner)
      : standaloneBackend(owner);
    this.internalConnect();
    serveGlobalFunctions(this);
    inject(DestroyRef).onDestroy(() => {
      this.internalActive.complete();
      this.internalEvents.complete();
    });
  }

  getActiveLang(): string {
    return this.internalActive.value;
  }

  /** Switches. Templates keep their text until the language has loaded. */
  setActiveLang(lang: string): this {
    this.internalBackend.setActiveLang(lang);
    return this;
  }

  getDefaultLang(): string {
    return this.internalDefaultLang;
  }

  setDefaultLang(lang: string): void {
    this.internalDefaultLang = lang;
  }

  getAvailableLangs(): AvailableLangs {
    return this.internalLangs;
  }

  setAvailableLangs(langs: AvailableLangs): void {
    this.internalLangs = langs;
  }

  /** Whether a language is on offer. */
  isLang(tag: string): boolean {
    const isOffered = this.getAvailableLangs().some(
      (lang) => (typeof lang === 'string' ? lang : lang.id) === tag,
    );
    return isOffered || !!this.internalBackend.store.config.languages?.includes(tag);
  }

  /** Names the language that serves missing keys, if the config has `useFallbackTranslation`. */
  setFallbackLangForMissingTranslation({
    fallbackLang,
  }: Pick<TranslocoConfig, 'fallbackLang'>): void {
    if (fallbackLang && this.config.missingHandler.useFallbackTranslation)
      this.internalMissingLang = coerceArray(fallbackLang)[0] ?? this.internalMissingLang;
  }

  /** Loads the dictionary of a path, such as `de` or `shop/de`, when it is first subscribed to. */
  load(path: string, options: LoadOptions = {}): Observable<Translation> {
    return this.internalBackend.load(path, options);
  }

  /** Merges messages into a language, or into a scope as in `shop/de`. */
  setTranslation(
    translation: Translation,
    path = this.getActiveLang(),
    options: SetTranslationOptions = {},
  ): void {
    const { merge = true, emitChange = true } = options;
    const scope = getScopeFromLang(path);
    const flat = flattenInto({}, translation, scope && `${this.internalAlias(scope)}.`);
    const language = getLangFromScope(path);
    if (scope)
      this.internalScopeLangs.set(scope, new Set(this.internalScopeLangs.get(scope)).add(language));
    this.internalBackend.write(language, flat, merge);
    if (emitChange) this.internalBackend.repeatActiveLang();
  }

  /** Sets the message of one key. */
  setTranslationKey(
    key: string,
    value: string,
    options: Omit<SetTranslationOptions, 'merge'> = {},
  ): void {
    const lang = options.lang || this.getActiveLang();
    const message = this.internalInterceptor.preSaveTranslationKey(key, value, lang);
    this.setTranslation({ [key]: message }, lang, { ...options, merge: true });
  }

  /** What a template waits for: a dictionary and, if that is a scope's, the root one too. */
  _loadDependencies(
    path: string,
    inlineLoader?: InlineLoader,
  ): Observable<Translation | Translation[]> {
    const language = getLangFromScope(path);
    const needsRoot =
      !this.isLang(path) &&
      !(this.isLang(language) && size(this.internalBackend.messagesOf(language).translation));
    return needsRoot
      ? combineLatest([this.load(language), this.load(path, { inlineLoader })])
      : this.load(path, { inlineLoader });
  }

  /** The path of a language or a scope. Plug-ins call it. */
  _completeScopeWithLang(langOrScope: string): string {
    return this.isLang(getLangFromScope(langOrScope))
      ? langOrScope
      : `${langOrScope}/${this.getActiveLang()}`;
  }

  /** Whether a path is more than a language. */
  _isLangScoped(path: string): boolean {
    return !this.isLang(path);
  }

  /** Sets the prefix of a scope's keys. */
  _setScopeAlias(scope: string, alias: string): void {
    const before = this.internalAlias(scope);
    (this.config.scopeMapping ??= {})[scope] = alias;
    if (before === alias) return;
    // `translateSignal` may have loaded the scope before any template named its alias.
    for (const language of this.internalScopeLangs.get(scope) ?? []) {
      const messages = entriesBelow(this.internalBackend.messagesOf(language).translation, before);
      this.setTranslation(messages, `${scope}/${language}`, { emitChange: false });
    }
  }

  protected internalHandleMissing(key: string, params?: HashMap): Untyped {
    const data = {
      ...this.config,
      activeLang: this.getActiveLang(),
      availableLangs: this.internalLangs,
      defaultLang: this.internalDefaultLang,
    };
    return this.internalHandler.handle(key, data, params);
  }

  private internalOwner(
    loader: TranslocoLoader | null,
    strategy: TranslocoFallbackStrategy,
  ): BackendOwner {
    return {
      loader,
      strategy,
      config: this.config,
      interceptor: this.internalInterceptor,
      active: this.internalActive,
      events: this.internalEvents,
      missingLang: () => this.internalMissingLang,
      isLang: (tag) => this.isLang(tag),
      aliasOf: (scope) => this.internalAlias(scope),
      setActiveLang: (lang) => this.setActiveLang(lang),
      load: (path, options) => this.load(path, options),
      setTranslation: (translation, path) =>
        this.setTranslation(translation, path, { emitChange: false }),
      announce: (lang) => {
        this.internalTranspiler.onLangChanged?.(lang);
        this.internalActive.next(lang);
        this.internalEvents.next({ type: 'langChanged', payload: payloadOf(lang) });
      },
    };
  }

  /** Has the store's own API go through the transpiler and the application's missing handler. */
  private internalConnect(): void {
    const backend = this.internalBackend;
    internalInstallFeatures(backend.store, [
      {
        name: 'transloco',
        setUp: () => ({
          compile: transpileInStore(backend, this.internalTranspiler),
          missing: (request, next) => {
            if (this.internalHandler.constructor === DefaultMissingHandler) return next(request);
            const text: unknown = this.internalHandleMissing(request.key);
            return typeof text === 'string' ? text : undefined;
          },
        }),
      },
    ]);
  }
}
