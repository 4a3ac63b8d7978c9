import type { DictionaryFile } from '../dictionaries/dictionary-file';
import type { DictionaryFolder, Scope } from '../dictionaries/dictionary-folder';
import { layoutOf } from '../dictionaries/dictionary-layout';
import { changeDictionaryText, editDictionary } from '../dictionaries/edit-dictionary';
import type { ReviewMarks } from '../dictionaries/review-marks';
import type { Proposal } from '../gate/proposal';
import type { Move } from './plan-moves';
import { renameInPlace } from './rename-in-place';
import { Renaming } from './renaming';

/** @param mend Gives a message with its references renamed. `key` is its old one, in full. */
export async function renameMessages(
  folder: DictionaryFolder,
  { renaming, moves }: { readonly renaming: Renaming; readonly moves: readonly Move[] },
  marks: ReviewMarks,
  mend: (message: string, key: string, file: DictionaryFile, scope: Scope) => string,
): Promise<{ changes: Proposal[]; warnings: string[] }> {
  const languages = new Set(folder.scopes.flatMap(({ files }) => [...files.keys()]));
  const changes: Proposal[] = [];
  const warnings: string[] = [];
  for (const language of languages) {
    const fileOf = (scope: Scope): DictionaryFile => folder.file(scope, language);
    const present = moves.filter(({ from }) => fileOf(from.scope).lines.has(from.key));
    const marked = (each: Move['from']): boolean => marks.has(fileOf(each.scope), each.key);
    const layouts = new Map(
      [...new Set(present.map(({ from }) => from.scope))].map((scope) => [
        scope,
        layoutOf(fileOf(scope)),
      ]),
    );
    const formerPaths = new Map(
      present.map(({ from, to }) => [
        to.key,
        layouts.get(from.scope)?.entries.get(from.key)?.[0]?.path,
      ]),
    );
    const toMark: (() => void)[] = [];

    for (const scope of folder.scopes) {
      const file = fileOf(scope);
      const leaving = new Set(
        present.filter(({ from }) => from.scope === scope).map(({ from }) => from.key),
      );
      const staying = [...file.messages.keys()]
        .filter((key) => !leaving.has(key))
        .map((key): Move => ({ from: { scope, key }, to: { scope, key } }));
      const set = new Map<string, string | null>();
      for (const { from, to } of [
        ...staying,
        ...present.filter((move) => move.to.scope === scope),
      ]) {
        const message = fileOf(from.scope).messages.get(from.key);
        const text =
          message === undefined
            ? null
            : mend(message, from.scope.prefix + from.key, fileOf(from.scope), from.scope);
        if (text === message && from.scope === to.scope && from.key === to.key) continue;
        set.set(to.key, text);
        if (text === null || !marked(from)) continue;
        marks.clear(fileOf(from.scope), from.key);
        toMark.push(() => marks.mark(file, to.key, text));
      }
      if (!set.size && !leaving.size) continue;

      const isWithin =
        [renaming.from, renaming.to].every((key) => key.startsWith(scope.prefix)) &&
        present.every(({ from, to }) => from.scope !== scope || to.scope === scope);
      const local = new Renaming(
        renaming.from.slice(scope.prefix.length),
        renaming.to.slice(scope.prefix.length),
      );
      const base = isWithin && leaving.size ? renameInPlace(file, local) : file;
      const remove = [...leaving].filter((key) => base.lines.has(key) && !set.has(key));
      const model = scope.files.size ? folder.file(scope) : fileOf(present[0]?.from.scope ?? scope);
      const text = editDictionary(base, { set, remove, model, formerPaths });
      if (remove.length) warnings.push(...commentWarnings(base, text));
      changes.push(
        ...(await changeDictionaryText(file, text, {
          remove: leaving,
          replace: new Set([...set.keys(), ...leaving]),
          moves: true,
        })),
      );
    }
    for (const mark of toMark) mark();
  }
  return { changes, warnings };
}

/** A key that goes into another object cannot take its comments along. */
function commentWarnings({ path, text }: DictionaryFile, newText: string): string[] {
  const commentsOf = (json: string): string[] =>
    json
      .match(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|\/\/.*|\/\*[^]*?\*\//g)
      ?.filter((each) => each.startsWith('/')) ?? [];
  const [before, after] = [commentsOf(text), commentsOf(newText)];
  const lost = before.filter((comment) => !after.includes(comment));
  if (lost.length)
    return [
      `${path}: These comments went with their branch. Put them beside the new keys: ${lost.join(' ')}`,
    ];
  return before.length ? [`${path} has comments, and none has moved with a key.`] : [];
}
