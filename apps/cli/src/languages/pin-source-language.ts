import { existsSync } from 'node:fs';
import type { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { JsonEditor } from '../dictionaries/json-editor';
import { jsonOutline } from '../dictionaries/json-outline';
import { changeText, newTextFile, readTextFile } from '../files/text-file';
import { withoutMessages, type Proposal } from '../gate/proposal';
import type { Config } from '../project/config';
import { isPseudoLanguage } from './language-tag';
import { inferSourceLanguage } from './source-language';

/**
 * A new `en.json` beside a lone `de.json` would be the source from the next run on. Where changes
 * would do that, this adds one that writes today's source language into the config.
 */
export async function pinSourceLanguage(
  folder: DictionaryFolder | undefined,
  config: Config,
  changes: readonly Proposal[],
): Promise<{ changes: Proposal[]; warnings: string[] }> {
  if (!folder) return { changes: [], warnings: [] };
  const { sourceLanguage } = folder;
  const sizes = folder.sizes();
  const started = changes
    .flatMap(({ path }) => folder.languageOfNewFile(path) ?? [])
    .filter((language) => !sizes.has(language) && !isPseudoLanguage(language));
  for (const language of started) sizes.set(language, sizes.get(sourceLanguage) ?? 0);
  const stays = !changes.length || inferSourceLanguage(sizes, config) === sourceLanguage;
  if (stays || config.sourceLanguage || !config.file) return { changes: [], warnings: [] };

  const others = [...sizes.keys()].filter((language) => language !== sourceLanguage);
  const file = existsSync(config.file) ? await readTextFile(config.file) : newTextFile(config.file);
  const text = file.text.trim() ? file.text : '{}\n';
  const root = jsonOutline(file.path, text);
  const editor = new JsonEditor(text, root);
  if (root) editor.add(root, ['sourceLanguage'], sourceLanguage);
  return {
    changes: (await changeText(file, editor.apply())).map(withoutMessages),
    warnings: [
      `With ${(started.length ? [...new Set(started)] : others).join(', ')} beside it, "${sourceLanguage}" could not be told as the source, so ${file.path} names it.`,
    ],
  };
}
