import JSON5 from 'json5';
import { flattenDictionary } from 'ngx-i18n-store/messages';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'tinyglobby';

export interface CorpusMessage {
  readonly file: string;
  readonly key: string;
  readonly source: string;
  readonly language: string;
}

/** Every message of every JSON or JSON5 dictionary below a folder. A file's name ends in its language. */
export function readCorpus(folder: string): CorpusMessage[] {
  return globSync('**/*.{json,json5}', { cwd: folder })
    .sort()
    .flatMap((file) => {
      const tag =
        /(?:^|[.-])([a-z]{2}(?:[-_][A-Z][A-Za-z]+)?)\.json5?$/.exec(basename(file))?.[1] ?? 'en';
      const dictionary = flattenDictionary(JSON5.parse(readFileSync(join(folder, file), 'utf8')));
      return [...dictionary].map(([key, source]) => ({
        file,
        key,
        source,
        language: tag.replace('_', '-'),
      }));
    });
}
