import { inject, Injectable, Pipe, type PipeTransform, type Signal } from '@angular/core';
import {
  equals,
  internalParseParams,
  type InterpolationParameters,
  type Translation,
} from 'ngx-i18n-store/ngx-translate';
import { TranslateService } from '../service/translate-service';
import { injectLocalText } from './local-text';

/**
 * The pipe of ngx-translate 18. The params are an object, or one written in a string. Like the
 * original, it asks the service only for `translate`, so a test's stub needs no more.
 *
 * @example
 * {{ 'shop.items' | translate: { count: 3 } }}
 */
@Injectable()
@Pipe({ name: 'translate', pure: false })
export class TranslatePipe implements PipeTransform {
  readonly #translateService = inject(TranslateService);
  readonly #localText = injectLocalText();
  #asked?: { key: string; params?: InterpolationParameters; text: Signal<Translation> };

  transform(key: string | undefined | null, ...args: unknown[]): Translation {
    if (!key?.length) return key;
    const params = internalParseParams(args[0]);
    if (this.#asked?.key !== key || !equals(params, this.#asked.params))
      this.#asked = { key, params, text: this.#translateService.translate(key, params) };
    return this.#localText?.(key, params) ?? this.#asked.text();
  }
}
