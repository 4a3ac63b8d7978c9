import { Location } from '@angular/common';
import { inject, Injector } from '@angular/core';
import { Router, ROUTER_CONFIGURATION } from '@angular/router';
import { InternalStore } from '../../core';
import { chooseQuietly } from './choose-quietly';
import { followHistory } from './follow-history';
import type { LanguageLocationStrategy } from './language-location-strategy';
import { currentUrl, PAGE_LINKS } from './page-links';
import { takeBack } from './take-back';
import { watchLanguage } from './watch-language';

/** Keeps the address and the shown language together, whichever of them changes. */
export interface UrlSync {
  /** Puts the language that the application has started in into the address, as no step in the history. */
  begin(language: string): void;
  /** Corrects the address after a call for a language has ended, however it did. */
  settle(): void;
}

export function syncWithUrl(strategy: LanguageLocationStrategy): UrlSync {
  const store = inject(InternalStore);
  const location = inject(Location);
  const injector = inject(Injector);
  // That router undoes a refused Back by counting entries, and would not count one of ours.
  const countsEntries =
    inject(ROUTER_CONFIGURATION, { optional: true })?.canceledNavigationResolution === 'computed';
  let hasBegun = false;

  function write(language: string, how: 'go' | 'replaceState'): void {
    strategy.language.set(language);
    if (hasBegun && !strategy.isAddressRight())
      location[how](location.path(true) || '/', '', location.getState());
  }

  function settle(): void {
    if (hasBegun && !store.pendingLanguage() && !history.isDeciding())
      write(store.language(), 'replaceState');
  }

  const history = followHistory(strategy, {
    accept(language) {
      write(language, 'replaceState');
      void chooseQuietly(store, language).then(() => {
        if (strategy.language() === language) settle();
      });
    },
    undo(language) {
      write(language, 'replaceState');
      takeBack(store, language);
    },
  });

  strategy.language.set(strategy.address().language ?? store.language());
  watchLanguage(store, () => {
    if (strategy.language() === store.language()) return;
    history.drop();
    const isStep = hasBegun && !countsEntries && injector.get(Router).navigated;
    write(store.language(), isStep ? 'go' : 'replaceState');
  });

  const url = currentUrl(location);
  inject(PAGE_LINKS).set((language) => strategy.urlIn(language, url()));

  return {
    settle,
    begin(language) {
      hasBegun = true;
      write(language, 'replaceState');
    },
  };
}
