import { I18nError } from 'ngx-i18n-store/messages';
import type { WidgetRegistration } from './widget-registration';

/** The report of a widget that gave way to the next best. */
export function widgetError(
  { name, component, controlType }: WidgetRegistration,
  step: string,
  cause: unknown,
): I18nError {
  const subject = name ?? component?.name ?? `for ${controlType.name}`;
  return new I18nError(
    'widget-failed',
    `The widget ${subject} failed to ${step}: ${cause}. It gives way to the next best until that is mended.`,
    { cause },
  );
}
