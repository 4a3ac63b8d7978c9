import { InjectionToken, signal } from '@angular/core';

export interface RenderedPage {
  /** The language of the HTML that the server sent. */
  readonly language: string;
  /** The language that the browser shows once the page has hydrated, if it knows of one. */
  readonly wanted?: string;
  /** Shows that language now. It is no choice of the visitor's, so no source remembers it. */
  readonly showWanted?: () => Promise<boolean>;
}

/** In the browser, what is known of a page that a server rendered. `withServerRendering` sets it. */
export const RENDERED_PAGE = /* @__PURE__ */ new InjectionToken('RENDERED_PAGE', {
  factory: () => signal<RenderedPage | undefined>(undefined),
});
