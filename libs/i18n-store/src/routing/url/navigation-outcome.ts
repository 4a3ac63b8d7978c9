import {
  type Event,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
} from '@angular/router';

/** How a navigation and its redirects have ended, if this event ends them. */
export function navigationOutcome(event: Event): 'arrived' | 'refused' | undefined {
  if (event instanceof NavigationEnd || event instanceof NavigationSkipped) return 'arrived';
  if (event instanceof NavigationError) return 'refused';
  if (!(event instanceof NavigationCancel)) return undefined;
  const goesOn =
    event.code === NavigationCancellationCode.Redirect ||
    event.code === NavigationCancellationCode.SupersededByNewNavigation;
  return goesOn ? undefined : 'refused';
}
