/** A member of an enumeration as an API sends it, with the application's own value for it. */
export interface EnumItem<Value> {
  readonly code: string;
  readonly value: Value;
  /** A key, text that the server has translated, or text by language. */
  readonly caption: string | Readonly<Record<string, string>>;
}

/** Makes an `EnumItem` from what an API sent. With `withTranslators`, it translates to its caption. */
export function enumItem<Value>(
  { code, caption }: Omit<EnumItem<Value>, 'value'>,
  valueOf: (code: string) => Value,
): EnumItem<Value> {
  return { code, value: valueOf(code), caption };
}
