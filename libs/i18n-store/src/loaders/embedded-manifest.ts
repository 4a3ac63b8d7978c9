import { DOCUMENT, inject } from '@angular/core';
import { injectWindow } from '../platform/inject-window';

/** Takes the manifest that `i18n-store build --preload` has put into the page, if it is the one at this URL. */
export function takeEmbeddedManifest(url: string): unknown {
  const element = inject(DOCUMENT).getElementById('i18n-manifest');
  if (element?.getAttribute('data-url') !== url) return undefined;
  // So that `reload()` asks for a new one. A server leaves it for the browser.
  if (injectWindow()) element.remove();
  try {
    return JSON.parse(element.textContent ?? '');
  } catch {
    // The file will do as well.
    return undefined;
  }
}
