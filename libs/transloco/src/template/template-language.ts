import { untracked } from '@angular/core';
import { forkJoin, type Observable, Subscription, switchMap, take } from 'rxjs';
import type { TranslocoScope } from '../config/types';
import type { TranslocoService } from '../service/transloco-service';
import type { Backend } from '../store/backend';
import {
  getLangFromScope,
  getPipeValue,
  inlineLoaderOf,
  pathOf,
  toCamelCase,
} from '../values/paths';
import { isScopeObject } from '../values/type-guards';

/** What a pipe or a directive names for itself. */
export interface Inline {
  readonly lang?: string;
  readonly scope?: string;
}

/** Knows which language a pipe or a directive shows, and loads what it needs for that. */
export class TemplateLanguage {
  /** The language that was last asked for. */
  current?: string;

  constructor(
    private readonly service: TranslocoService,
    private readonly scopes: TranslocoScope | TranslocoScope[] | null,
    private readonly providedLang: string | null | undefined,
  ) {}

  /** Calls `show` when the text is there, and again whenever it may have changed. */
  watch(inline: Inline, show: (language: string) => void): Subscription {
    const { service } = this;
    // A test's stub has none.
    const backend = service.internalBackend as Backend | undefined;
    const [isStatic] = getPipeValue(this.providedLang || inline.lang, 'static');
    const follows = !isStatic && service.config.reRenderOnLangChange;
    const lifetime = new Subscription();
    /** The language on screen, unless another is being waited for. */
    let shown: string | undefined;

    const scopes = Array.isArray(this.scopes) ? this.scopes : [this.scopes];
    const needs = scopes.map((given) => {
      const scope = inline.scope || this.nameOf(given);
      const loader = inlineLoaderOf(given, scope);
      if (scope && backend) lifetime.add(backend.hold(scope, loader));
      return { scope, loader };
    });

    const load = (active: string): Observable<unknown> => {
      // A language of its own holds only until the first switch.
      const own = this.current === undefined && (inline.lang || this.providedLang);
      const language = own ? getPipeValue(own, 'static')[1] : active;
      this.current = getLangFromScope(language);
      shown = undefined;
      const loads = needs.map(({ scope, loader }) =>
        service._loadDependencies(pathOf(scope, language), loader),
      );
      return Array.isArray(this.scopes) ? forkJoin(loads) : (loads[0] as Observable<unknown>);
    };

    const loaded = service.langChanges$.pipe(switchMap(load));
    untracked(() => {
      lifetime.add(
        (follows ? loaded : loaded.pipe(take(1))).subscribe(() => {
          shown = this.current as string;
          show(shown);
        }),
      );
    });
    lifetime.add(
      backend?.textChanges.subscribe(() => {
        if (shown === service.getActiveLang()) show(shown);
      }),
    );
    return lifetime;
  }

  private nameOf(given: TranslocoScope | null): string | undefined {
    if (!isScopeObject(given)) return given ?? undefined;
    const { scope, alias = this.service.config.scopes?.keepCasing ? scope : toCamelCase(scope) } =
      given;
    this.service._setScopeAlias(scope, alias);
    return scope;
  }
}
