/** An address, a path, a file's name, a colour, or a name from code. */
const CODE =
  /:\/\/|^www\.|@[\w-]+\.\w|\w_\w|^[./#~-]+[a-z\d]|^[\w-]+(\.[a-z\d][a-z\d-]+)+(\/|$)|^[a-z]{2,}[A-Z][a-z]|^0x[\da-f]+$/;
const UNITS = /^(px|r?em|pt|dpi|ms|[ck]m|mm|kg|mg|ml|[kKMGT]i?[bB](ps)?|[kMG]?Hz|kWh?|[IVX]{2,4})$/;
/** One of these is a word on its own. */
const WORD_CHARACTER = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;

/**
 * Whether a text has something to translate, and not only numbers, signs, units and code.
 * An interpolation in it is to be given as a digit.
 */
export function hasWords(text: string): boolean {
  return text
    .split(/\s+/)
    .map((token) => token.replace(/^[("'“‘[]+|[)"'”’\].,:;!?…]+$|^\.{3}/g, ''))
    .filter((token) => !CODE.test(token))
    .flatMap((token) => token.match(/\p{L}[\p{L}\p{M}]*(?:['’]\p{L}+)?/gu) ?? [])
    .some((word) => (word.length > 1 && !UNITS.test(word)) || WORD_CHARACTER.test(word));
}
