import { inject, Injector } from '@angular/core';
import { GuardsCheckEnd, NavigationStart, NavigationSkipped, Router } from '@angular/router';
import type { Subscription } from 'rxjs';
import type { LanguageLocationStrategy } from './language-location-strategy';
import { navigationOutcome } from './navigation-outcome';

/** What Back and Forward do to the language. */
export interface HistoryActions {
  /** The router has let the visitor go to an entry in this language. */
  accept(language: string): void;
  /** The router has refused an entry after all, and stays on the page that had this language. */
  undo(language: string): void;
}

export interface HistoryFollower {
  /** Whether the address is that of an entry on which the router has not decided yet. */
  isDeciding(): boolean;
  /** Forgets that entry's language, since a later choice has overtaken it. */
  drop(): void;
}

/** Restores an entry's language on Back and Forward, but only once the guards let the visitor leave. */
export function followHistory(
  strategy: LanguageLocationStrategy,
  actions: HistoryActions,
): HistoryFollower {
  const injector = inject(Injector);
  let events: Subscription | undefined;
  let isDeciding = false;

  function drop(): void {
    events?.unsubscribe();
    isDeciding = false;
  }

  strategy.restored.subscribe(() => {
    drop();
    const before = strategy.language();
    const language = languageOfEntry(strategy);
    const router = injector.get(Router);
    if (language === before) return;
    if (!router.navigated) return actions.accept(language);

    // The router takes the entry up a task later, and until then may end an older navigation.
    let hasBegun = false;
    isDeciding = true;
    events = router.events.subscribe((event) => {
      hasBegun ||= event instanceof NavigationStart || event instanceof NavigationSkipped;
      if (!hasBegun) return;
      const outcome = navigationOutcome(event);
      const mayLeave = event instanceof GuardsCheckEnd && event.shouldActivate;
      const wasAccepted = !isDeciding;
      if (outcome) drop();
      if (wasAccepted && outcome === 'refused') actions.undo(before);
      if (!wasAccepted && (mayLeave || outcome === 'arrived')) {
        isDeciding = false;
        actions.accept(language);
      }
    });
  });

  return { isDeciding: () => isDeciding, drop };
}

function languageOfEntry(strategy: LanguageLocationStrategy): string {
  const { language, url } = strategy.address();
  const { prefixDefault, isExcluded } = strategy.scheme;
  return (
    language ??
    (prefixDefault || isExcluded(url) ? strategy.language() : strategy.defaultLanguage())
  );
}
