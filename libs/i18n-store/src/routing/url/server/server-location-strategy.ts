import { PlatformLocation } from '@angular/common';
import { inject, REQUEST } from '@angular/core';
import { LanguageLocationStrategy } from '../language-location-strategy';
import { samePath } from '../paths/segments';

/** `@angular/ssr` answers with a redirect whenever the address changes, so on a server it changes less. */
export class ServerLocationStrategy extends LanguageLocationStrategy {
  private readonly platform = inject(PlatformLocation);
  /** A prerendered page is for every visitor, so it must not choose a language for them. */
  private readonly isPrerendered = !inject(REQUEST, { optional: true });
  private isSettled = false;
  /** The address that was asked for, below the base. */
  readonly asked = this.locate().below;

  /** Makes the answer a redirect to a URL. The router is shown the front page, and cannot change it. */
  redirect(url: string): void {
    this.platform.replaceState(null, '', this.prepareExternalUrl(url));
    this.isSettled = true;
  }

  /** Whether the address has another path than the one that was asked for. */
  hasMoved(): boolean {
    return !samePath(this.asked, this.locate().below);
  }

  override path(includeHash?: boolean): string {
    return this.isSettled ? `${this.locate().base}/` : super.path(includeHash);
  }

  override pushState(state: unknown, title: string, url: string, query: string): void {
    this.replaceState(state, title, url, query);
  }

  override replaceState(state: unknown, title: string, url: string, query: string): void {
    if (this.isSettled) return;
    if (!this.isPrerendered) return super.replaceState(state, title, url, query);

    const { language, url: page } = this.scheme.read(this.asked);
    if (samePath(url, page) && !query && !/[?#]/.test(url)) return;
    // The application itself redirects. The language stays as open, or as fixed, as it was.
    const target = language ? this.urlIn(language, url) : this.locate().base + url;
    this.platform.replaceState(state, title, query ? `${target}?${query}` : target);
  }
}
