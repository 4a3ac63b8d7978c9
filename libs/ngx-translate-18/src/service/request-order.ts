import type { Language } from 'ngx-i18n-store/ngx-translate';

/**
 * Knows which came first: a root's request for a language, or one service's `deleteLanguage`.
 * A request that was under way does not bring back what was deleted.
 */
export class RequestOrder {
  private readonly shared: { count: number; readonly requests: WeakMap<object, number> };
  private readonly deletions = new Map<Language, number>();

  constructor(parent?: RequestOrder) {
    this.shared = parent?.shared ?? { count: 0, requests: new WeakMap() };
  }

  /** Numbers a request. */
  next(): number {
    return ++this.shared.count;
  }

  /** Notes which request an event answers. */
  stamp<Event extends object>(event: Event, request: number): Event {
    this.shared.requests.set(event, request);
    return event;
  }

  noteDeletion(lang: Language): void {
    this.deletions.set(lang, this.shared.count);
  }

  isDeletedSince(lang: Language, request: number): boolean {
    return (this.deletions.get(lang) ?? 0) >= request;
  }

  isOutdated(event: object, lang: Language): boolean {
    return this.isDeletedSince(lang, this.shared.requests.get(event) ?? Infinity);
  }
}
