const ADDRESS = String.raw`\b(?:https?:\/\/|www\.)[\w./:?=&%#~+@-]*[\w/=]|\b[\w.+-]{1,64}@[\w-]+(?:\.[a-z]{2,})+`;
/** Not the "%d" of "50%discount". */
const PRINTF = String.raw`(?<!\d(?=%[a-z]{2}))%(?:\d+\$|\(\w+\))?(?:[sdr]|\.\df)`;
/** `%name%`, `$0`, `%{name}`, `{size:L}`, and the target of a link in Markdown. */
const OTHER_PLACEHOLDER = String.raw`%\w{2,}%|\$[0-3](?![.,]?\d)|%\{\w+\}|\{\w+:[^{}\s]*\}|(?<=\]\()[/#][^()\s]*(?=\))`;

/** What stands in a message's text and is no prose: addresses, and the placeholders of other libraries. */
export const VERBATIM = new RegExp([ADDRESS, OTHER_PLACEHOLDER, PRINTF].join('|'), 'g');

const ADDRESSES = new RegExp(ADDRESS, 'g');
const OTHER_PLACEHOLDERS = new RegExp(OTHER_PLACEHOLDER, 'g');
const DIRECTIVES = new RegExp(PRINTF, 'g');
const NO_DIRECTIVES = new RegExp(`${ADDRESS}|${OTHER_PLACEHOLDER}|%%`, 'g');

export function addressesIn(text: string): string[] {
  return text.match(ADDRESSES) ?? [];
}

export function placeholdersIn(text: string): string[] {
  return text.match(OTHER_PLACEHOLDERS) ?? [];
}

/** A text with only those percent signs that start a directive of printf, and not that of "5% off". */
export function onlyPrintf(text: string): string {
  const prose = text.replace(NO_DIRECTIVES, ' ');
  return prose.match(DIRECTIVES)?.join(' ') ?? '';
}
