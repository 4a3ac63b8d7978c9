/** A language's name, as the application spells it. */
export type Language = string;

/**
 * Text, an array or a subtree. It is untyped, as in ngx-translate, and stands wherever versions 15
 * to 18 disagree on a type, because applications written for any of them have to compile.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Translation = any;

/** The values that fill a message's placeholders. */
export type InterpolationParameters = Record<string, Translation>;

/** Where a message was found. */
export interface InterpolationContext {
  key?: string;
  lang?: string;
}

/** A message as a compiler leaves it. */
export type InterpolateFunction = (
  params?: InterpolationParameters,
  context?: InterpolationContext,
) => string;

/** A value in a dictionary as it is loaded. */
export type StrictTranslation = string | StrictTranslation[] | TranslationObject | undefined | null;

/** A dictionary as it is loaded. */
export interface TranslationObject {
  [key: string]: StrictTranslation;
}

/** A value in a compiled dictionary. */
export type InterpolatableTranslation =
  | string
  | InterpolatableTranslation[]
  | InterpolateFunction
  | InterpolatableTranslationObject
  | undefined
  | null;

/** A compiled dictionary. */
export interface InterpolatableTranslationObject {
  [key: string]: InterpolatableTranslation;
}

/** Read-only at every level. */
export type DeepReadonly<T> = {
  readonly [K in keyof T]: T[K] extends object ? DeepReadonly<T[K]> : T[K];
};

/** Marks keys for extraction tools, and returns them. */
export function _<T extends string | string[]>(key: T): T {
  return key;
}
