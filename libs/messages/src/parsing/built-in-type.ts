/** The types of placeholder that need no formatter of the application's. */
export const BUILT_IN_TYPE = /^(number|date|time)$/;
