/** Every error that the package throws or reports. Match on `code`; the text may change. */
export class I18nError extends Error {
  override readonly name = 'I18nError';

  constructor(
    /** Stable and in kebab case, such as `'invalid-message'`. */
    readonly code: string,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}
