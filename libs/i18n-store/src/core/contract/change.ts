import type { FlatDictionary } from 'ngx-i18n-store/messages';
import type { Load } from './load';

/** One thing that an update did to the state. With no field set, the languages or the routes differ. */
export interface Change {
  /** Where a load stands now. */
  readonly load?: Load;
  /** What `setMessages` added, and in which language. */
  readonly messages?: FlatDictionary;
  readonly language?: string;
  /** Any key may have another text, as when a known scope has other options. */
  readonly isGlobal?: boolean;
}
