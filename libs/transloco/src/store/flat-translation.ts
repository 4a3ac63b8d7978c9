import { InternalLazyDictionary } from 'ngx-i18n-store';
import { type FlatDictionary, flattenDictionary } from 'ngx-i18n-store/messages';
import type { Translation } from '../config/types';

/** A language's messages as Transloco keeps them, which the store reads as its root dictionary. */
export class FlatTranslation extends InternalLazyDictionary {
  constructor(readonly translation: Translation) {
    super();
  }

  protected flatten(): FlatDictionary {
    return flattenDictionary(this.translation);
  }
}
