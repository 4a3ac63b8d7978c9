const MAX_WORDS = 5;
const MAX_LENGTH = 32;
/** The last part of a key that the other commands take for a plural form. */
const PLURAL_FORM = /^(zero|one|two|few|many|other)$/;

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `signIn` for `Sign in!`, from as many of the first words as make a handy key. */
export function keyOfWords(text: string): string {
  const words = text
    .replace(/(?<=\p{L})['’](?=\p{L})/gu, '')
    .replace(/\p{sc=Latin}/gu, (letter) => letter.normalize('NFKD').replace(/\p{M}/gu, ''))
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  let key = '';
  for (const word of words?.slice(0, MAX_WORDS) ?? []) {
    if (key && key.length + word.length > MAX_LENGTH) break;
    key += key ? capitalized(word) : [...word].slice(0, MAX_LENGTH).join('');
  }
  return PLURAL_FORM.test(key) || /^\d+$/.test(key) ? `${key}Text` : key;
}

/** `userCard` for `UserCardComponent`, `user-card` or `USER_CARD`. */
export function camelCase(name: string): string {
  const words = name.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}\d]+/gu) ?? [];
  return words
    .map((word, i) => (i ? capitalized(word.toLowerCase()) : word.toLowerCase()))
    .join('');
}

export function branchOfClass(name: string | undefined): string {
  return camelCase(name?.replace(/(?<=.)Component$/, '') ?? '') || 'app';
}

/** The first of some names that is free, or else the first with a number. */
export function freeName(names: readonly string[], isTaken: (name: string) => boolean): string {
  const free = names.find((name) => !isTaken(name));
  if (free) return free;
  let number = 2;
  while (isTaken(`${names[0]}${number}`)) number++;
  return `${names[0]}${number}`;
}
