/** The browser's first language with its region, such as `de-CH`; `undefined` on the server. */
export function browserLanguage(): string | undefined {
  const browser = typeof window === 'undefined' ? undefined : window.navigator;
  return browser?.languages?.[0] ?? browser?.language;
}
