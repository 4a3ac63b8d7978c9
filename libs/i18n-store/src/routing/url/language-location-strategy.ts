import { APP_BASE_HREF, PathLocationStrategy, PlatformLocation } from '@angular/common';
import { computed, inject, linkedSignal, signal } from '@angular/core';
import { Subject } from 'rxjs';
import { InternalStore } from '../../core';
import { languageOfSegment } from './language-of-segment';
import { PATH_TRANSLATOR } from './paths/path-translator';
import { samePath } from './paths/segments';
import { URL_OPTIONS } from './url-options';
import { type Address, addPrefix, createUrlScheme, isFrontPage } from './url-scheme';

/**
 * Keeps the language between the browser and the router: the router never sees a prefix or a
 * translated path, and every URL that it writes or links to gets them.
 */
export class LanguageLocationStrategy extends PathLocationStrategy {
  private readonly store = inject(InternalStore);
  readonly defaultLanguage = computed(() => this.store.settings().defaultLanguage);
  readonly scheme = createUrlScheme(
    inject(URL_OPTIONS),
    {
      defaultLanguage: this.defaultLanguage,
      ofSegment: (segment) => languageOfSegment(this.store, segment),
    },
    inject(PATH_TRANSLATOR, { optional: true }),
  );
  /** The language that URLs carry. It is a signal so that each `routerLink`'s `href` follows it. */
  readonly language = linkedSignal(this.defaultLanguage);
  /** Whether the sources would send a visitor of the bare front page to another language than the default. */
  readonly isFrontPageTaken = signal(false);
  /** Emits on Back and Forward, before `Location` and the router hear of it. */
  readonly restored = new Subject<void>();

  constructor() {
    super(inject(PlatformLocation), inject(APP_BASE_HREF, { optional: true }) ?? undefined);
    this.onPopState(() => this.restored.next());
  }

  /** The browser's URL, taken apart. */
  address(): Address {
    return this.scheme.read(this.locate(true).below);
  }

  /** Whether the browser's URL is the right one for its page in the language that URLs carry. */
  isAddressRight(): boolean {
    return samePath(this.locate().below, this.addressOf(this.language(), this.address().url));
  }

  /** The URL by which search engines are to know a page in a language. */
  canonicalUrl(language: string, url: string): string {
    return super.prepareExternalUrl(this.scheme.write(language, url));
  }

  /** The URL that takes this visitor to a page in a language. */
  urlIn(language: string, url: string): string {
    return super.prepareExternalUrl(this.addressOf(language, url));
  }

  override path(includeHash?: boolean): string {
    const { base, below } = this.locate(includeHash);
    return base + this.scheme.read(below).url;
  }

  override prepareExternalUrl(internal: string): string {
    return this.urlIn(this.language(), internal);
  }

  /** The browser's URL, cut after the `<base href>`'s path. */
  protected locate(includeHash = false): { base: string; below: string } {
    const path = super.path(includeHash);
    const href = this.getBaseHref()
      .replace(/^(https?:)?\/\/[^/]*/, '')
      .replace(/\/(index\.html)?$/, '');
    const base = path.startsWith(href) && /^($|[/?#;])/.test(path.slice(href.length)) ? href : '';
    return { base, below: path.slice(base.length) };
  }

  private addressOf(language: string, url: string): string {
    const address = this.scheme.write(language, url);
    // A reload of the bare front page would ask the sources, so here the default language needs its prefix.
    const isNamed = isFrontPage(address) && this.isFrontPageTaken() && !this.scheme.isExcluded(url);
    return isNamed ? addPrefix(language, address) : address;
  }
}
