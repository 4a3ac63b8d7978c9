import { mapText, type Content } from 'ngx-i18n-store/formats';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';

/** A word, or what only looks like one: a character reference, an address or a `%s`. */
const WORD = /(&#?\w+;|\bhttps?:\/\/\S+|%\w)|[\p{L}\p{M}]+/gu;

/** Accents show text that was never translated, and the brackets show text that is cut off. */
export function accented(source: Content): Content {
  return mapText(source, (run) => {
    let letters = 0;
    const parts = mapWords(run, (word) => {
      letters += word.length;
      return word.replace(/[a-z]/gi, (letter) => ACCENTED.charAt(PLAIN.indexOf(letter)));
    });
    // German and Finnish run about 40% longer than English. The spaces let the padding wrap.
    const padding = '~'.repeat(Math.ceil(letters * 0.4)).replace(/~{1,6}/g, ' $&');
    return letters ? ['[', ...parts, `${padding}]`] : run;
  });
}

/** Each word runs right to left under an override, between marks that order the words so too. */
export function rightToLeft(source: Content): Content {
  return mapText(source, (run) => mapWords(run, (word) => `\u200f\u202e${word}\u202c\u200f`));
}

function mapWords(run: Content, change: (word: string) => string): Content {
  return run.map((part) =>
    typeof part === 'string'
      ? part.replace(WORD, (word, kept?: string) => kept ?? change(word))
      : part,
  );
}
