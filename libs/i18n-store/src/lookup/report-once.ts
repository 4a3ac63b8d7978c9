import { untracked } from '@angular/core';
import { internalRemember as remember } from 'ngx-i18n-store/messages';

/** Runs `report` the first time that it sees an id, and gives the same result from then on. */
export function reportOnce<T>(reported: Map<string, unknown>, id: string, report: () => T): T {
  return untracked(() => remember(reported, id, report));
}
