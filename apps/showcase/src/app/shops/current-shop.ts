import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  DOCUMENT,
  inject,
  Injectable,
  PLATFORM_ID,
  REQUEST,
  RESPONSE_INIT,
  signal,
} from '@angular/core';

const SHOPS = {
  retail: { language: 'en', scale: 1 },
  trade: { language: 'de', scale: 3.4 },
};

export type ShopId = keyof typeof SHOPS;

export const SHOP_IDS = Object.keys(SHOPS) as ShopId[];

/** The tenant. A cookie holds it, so that the server renders the right one. */
@Injectable({ providedIn: 'root' })
export class CurrentShop {
  private readonly document = inject(DOCUMENT);
  private readonly chosen = signal(injectShopCookie());

  readonly id = this.chosen.asReadonly();
  /** For visitors who speak none of the languages on offer. */
  readonly language = computed(() => SHOPS[this.id()].language);
  /** Its size, by which the sample figures are multiplied. */
  readonly scale = computed(() => SHOPS[this.id()].scale);

  choose(id: ShopId): void {
    this.document.cookie = `shop=${id}; Path=/; SameSite=Lax`;
    this.chosen.set(id);
  }
}

function injectShopCookie(): ShopId {
  const cookies = isPlatformBrowser(inject(PLATFORM_ID))
    ? inject(DOCUMENT).cookie
    : inject(REQUEST, { optional: true })?.headers.get('Cookie');
  const headers = inject(RESPONSE_INIT, { optional: true })?.headers;
  if (headers instanceof Headers && !headers.get('Vary')?.includes('Cookie')) {
    headers.append('Vary', 'Cookie');
  }
  return SHOP_IDS.find((id) => cookies?.split(/;\s*/).includes(`shop=${id}`)) ?? 'retail';
}
