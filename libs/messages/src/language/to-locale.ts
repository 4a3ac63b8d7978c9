/** The `Intl` locale of a language. A name that `Intl` refuses gets the undetermined locale. */
export function toLocale(language: string): Intl.Locale {
  try {
    return new Intl.Locale(language.replaceAll('_', '-'));
  } catch {
    return new Intl.Locale('und');
  }
}
