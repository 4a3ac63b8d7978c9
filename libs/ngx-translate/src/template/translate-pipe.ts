import { Injectable, type OnDestroy, Pipe, type PipeTransform } from '@angular/core';
import type { Subscription } from 'rxjs';
import { equals } from '../trees/equals';
import type { Translation } from '../trees/translation';
import { injectWatchText } from './live-text';
import { parseParams } from './parse-params';

/**
 * ngx-translate's pipe. The params are an object, or one written in a string.
 *
 * @example
 * {{ 'shop.items' | translate: { count: 3 } }}
 */
@Injectable()
@Pipe({ name: 'translate', pure: false })
export class TranslatePipe implements PipeTransform, OnDestroy {
  private readonly watchText = injectWatchText();
  private shown: unknown = '';
  private asked?: readonly unknown[];
  private subscription?: Subscription;

  transform(query: string | undefined | null, ...args: unknown[]): Translation {
    if (!query?.length) return query;
    const asked = [query, args[0]];
    if (!equals(asked, this.asked)) {
      const params = parseParams(args[0]);
      this.asked = asked;
      this.subscription?.unsubscribe();
      this.subscription = this.watchText(query, params, (text) => {
        this.shown = text === undefined ? query : text;
      });
    }
    return this.shown;
  }

  ngOnDestroy(): void {
    this.subscription?.unsubscribe();
  }
}
