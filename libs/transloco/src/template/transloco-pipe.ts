/* eslint-disable @angular-eslint/prefer-inject -- Subclasses and tests pass these to the constructor. */
import {
  ChangeDetectorRef,
  Inject,
  type OnDestroy,
  Optional,
  Pipe,
  type PipeTransform,
} from '@angular/core';
import type { Subscription } from 'rxjs';
import type { HashMap, TranslocoScope } from '../config/types';
import { TranslocoService } from '../service/transloco-service';
import { TemplateLanguage } from './template-language';
import { TRANSLOCO_LANG, TRANSLOCO_SCOPE } from './tokens';

/**
 * Transloco's pipe. It is blank until its dictionaries are there.
 *
 * @example
 * {{ 'shop.items' | transloco: { count: 3 } }}
 */
@Pipe({ name: 'transloco', pure: false })
export class TranslocoPipe implements PipeTransform, OnDestroy {
  readonly #language: TemplateLanguage;
  #asked?: string;
  #shown = '';
  #subscription?: Subscription;

  constructor(
    private readonly service: TranslocoService,
    @Optional() @Inject(TRANSLOCO_SCOPE) scopes: TranslocoScope | TranslocoScope[],
    @Optional() @Inject(TRANSLOCO_LANG) lang: string | undefined,
    private readonly cdr: ChangeDetectorRef,
  ) {
    this.#language = new TemplateLanguage(service, scopes, lang);
  }

  transform(key?: string | null, params?: HashMap, lang?: string): string {
    if (!key) return key as string;
    // By content, so that a param which changes in place counts.
    const asked = params ? key + JSON.stringify(params) : key;
    if (asked !== this.#asked) {
      this.#asked = asked;
      this.#subscription?.unsubscribe();
      this.#subscription = this.#language.watch({ lang }, (language) => {
        this.#shown = this.service.translate(key, params, language);
        this.cdr.markForCheck();
      });
    }
    return this.#shown;
  }

  ngOnDestroy(): void {
    this.#subscription?.unsubscribe();
  }
}
