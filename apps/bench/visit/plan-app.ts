import { flattenDictionary } from 'ngx-i18n-store/messages';
import type { Dictionaries, Languages } from './dictionaries.ts';

const PAGES = 24;
const NEIGHBOURS = 92;
const COMMON = { plain: 5, withParams: 3 };
const LONGEST_LABEL = 24;
const PARAM = /{{ ?([a-z]\w*) ?}}/gi;

/** What the application passes for every param. */
export const PARAM_VALUE = 'Ada';

/** A message that the application shows, and the text that it has to give. */
export interface ShownMessage {
  readonly key: string;
  readonly params: readonly string[];
  readonly visitedText: string;
  readonly nextText: string;
}

/** Which messages the application shows where. It is the same for every contender. */
export interface AppPlan {
  readonly languages: Languages;
  readonly switchLabel: ShownMessage;
  /** One link for each page. */
  readonly links: readonly ShownMessage[];
  readonly pages: readonly (readonly ShownMessage[])[];
}

/** No ICU, reference or quoting, which the contenders would each read in their own way. */
function readsAlike(message: string): boolean {
  return message.trim() !== '' && !/[{}$]|@:|''/.test(message.replace(PARAM, ''));
}

function showableMessages({ languages, byLanguage }: Dictionaries): ShownMessage[] {
  const flat = (language: string): ReadonlyMap<string, string> =>
    flattenDictionary(byLanguage[language] ?? {});
  const visited = flat(languages.visited);
  const next = flat(languages.next);
  return [...flat(languages.fallback)].flatMap(([key, fallback]) => {
    const visitedMessage = visited.get(key) ?? fallback;
    const nextMessage = next.get(key) ?? fallback;
    const messages = [fallback, visitedMessage, nextMessage];
    if (!/^[\w.-]+$/.test(key) || !messages.every(readsAlike)) return [];
    const params = [...messages.join().matchAll(PARAM)].map(([, name = '']) => name);
    return {
      key,
      params: [...new Set(params)],
      visitedText: visitedMessage.replace(PARAM, PARAM_VALUE),
      nextText: nextMessage.replace(PARAM, PARAM_VALUE),
    };
  });
}

function spread<T>(items: readonly T[], count: number): T[] {
  const step = Math.floor(items.length / count);
  return items.filter((_, i) => i % step === 0).slice(0, count);
}

/** Gives each page a run of neighbouring keys and a few that all share, and the shell short labels. */
export function planApp(dictionaries: Dictionaries): AppPlan {
  const messages = showableMessages(dictionaries);
  const labels = messages.filter(
    ({ params, visitedText }) => !params.length && visitedText.length <= LONGEST_LABEL,
  );
  const [switchLabel, ...otherLabels] = spread(labels, 1 + PAGES + COMMON.plain);
  if (!switchLabel) throw new Error(`${dictionaries.origin} has too few short messages.`);
  const withParams = messages.filter(({ params }) => params.length);
  const common = [...otherLabels.slice(PAGES), ...spread(withParams, COMMON.withParams)];
  // In a small dictionary the runs overlap.
  const step = Math.floor((messages.length - NEIGHBOURS) / (PAGES - 1));
  return {
    languages: dictionaries.languages,
    switchLabel,
    links: otherLabels.slice(0, PAGES),
    pages: Array.from({ length: PAGES }, (_, page) => [
      ...messages.slice(page * step, page * step + NEIGHBOURS),
      ...common,
    ]),
  };
}
