import type { DictionaryFile } from '../dictionaries/dictionary-file';
import type { DictionaryFolder, Scope } from '../dictionaries/dictionary-folder';
import { layoutOf } from '../dictionaries/dictionary-layout';
import { changeDictionaryText, editDictionary } from '../dictionaries/edit-dictionary';
import type { KeyPath } from '../dictionaries/json-outline';
import type { ReviewMarks } from '../dictionaries/review-marks';
import type { Proposal } from '../gate/proposal';
import type { SourceRecord } from '../review/source-record';
import type { Move } from './plan-moves';
import { renameInPlace } from './rename-in-place';
import { Renaming } from './renaming';

/** Gives a message with its references renamed. `key` is its old one, in full. */
type Mend = (message: string, key: string, file: DictionaryFile, scope: Scope) => string;

/** A message of one language that has a new place or a new text. */
interface Arrival extends Move {
  readonly text: string | null;
  readonly needsReview: boolean;
}

export async function renameMessages(
  folder: DictionaryFolder,
  { renaming, moves }: { readonly renaming: Renaming; readonly moves: readonly Move[] },
  { marks, record }: { readonly marks: ReviewMarks; readonly record: SourceRecord },
  mend: Mend,
): Promise<{ changes: Proposal[]; warnings: string[] }> {
  const changes: Proposal[] = [];
  const warnings: string[] = [];
  for (const language of new Set(folder.scopes.flatMap(({ files }) => [...files.keys()]))) {
    const fileOf = (scope: Scope): DictionaryFile => folder.file(scope, language);
    const arrivals = folder.scopes.flatMap((scope) =>
      arrivalsFrom(scope, fileOf(scope), moves, marks, mend),
    );
    const marked = arrivals.filter(({ needsReview }) => needsReview);
    for (const { from } of marked) marks.clear(fileOf(from.scope), from.key);
    for (const { to, text } of marked) marks.mark(fileOf(to.scope), to.key, text ?? '');
    if (record.exists) carryRecord(record, folder, language, arrivals);

    for (const scope of folder.scopes) {
      const file = fileOf(scope);
      const coming = arrivals.filter(({ to }) => to.scope === scope);
      const going = arrivals.filter(({ from }) => from.scope === scope);
      if (!coming.length && !going.length) continue;

      const base = going.every(({ to }) => to.scope === scope)
        ? inPlace(file, scope, renaming)
        : file;
      const set = new Map(coming.map(({ to, text }) => [to.key, text]));
      const old = new Set(going.map(({ from }) => from.key));
      const remove = [...old].filter((key) => base.lines.has(key) && !set.has(key));
      const model = scope.files.size ? folder.file(scope) : fileOf(coming[0]?.from.scope ?? scope);
      const text = editDictionary(base, {
        set,
        remove,
        model,
        formerPaths: formerPaths(coming, fileOf),
      });
      if (remove.length) warnings.push(...commentWarnings(base, text));
      const asked = { remove: old, replace: new Set([...set.keys(), ...old]), moves: true };
      changes.push(...(await changeDictionaryText(file, text, asked)));
    }
  }
  return { changes, warnings };
}

/** A new key, or a new name in a reference, makes no translation outdated and none current. */
function carryRecord(
  record: SourceRecord,
  folder: DictionaryFolder,
  language: string,
  arrivals: readonly Arrival[],
): void {
  for (const scope of folder.scopes) {
    const places = placesOf(scope, arrivals);
    const outdated = record.outdated(folder, scope, language);
    for (const key of folder.file(scope, language).messages.keys()) {
      const to = places.get(key) ?? { scope, key };
      const file = folder.file(to.scope, language);
      const madeFor = outdated.get(key);
      if (madeFor) record.note(file, to.key, madeFor);
      else record.settle(file, to.key);
    }
  }
}

/** Where the keys of a scope go. */
function placesOf(scope: Scope, moves: readonly Move[]): Map<string, Move['to']> {
  return new Map(
    moves.filter(({ from }) => from.scope === scope).map(({ from, to }) => [from.key, to]),
  );
}

function arrivalsFrom(
  scope: Scope,
  file: DictionaryFile,
  moves: readonly Move[],
  marks: ReviewMarks,
  mend: Mend,
): Arrival[] {
  const places = placesOf(scope, moves);
  return [...file.lines.keys()].flatMap((key) => {
    const message = file.messages.get(key) ?? null;
    const text = message && mend(message, scope.prefix + key, file, scope);
    if (text === message && !places.has(key)) return [];
    const from = { scope, key };
    return { from, to: places.get(key) ?? from, text, needsReview: marks.has(file, key) };
  });
}

function inPlace(file: DictionaryFile, { prefix }: Scope, { from, to }: Renaming): DictionaryFile {
  const isWithin = from.startsWith(prefix) && to.startsWith(prefix);
  return isWithin
    ? renameInPlace(file, new Renaming(from.slice(prefix.length), to.slice(prefix.length)))
    : file;
}

function formerPaths(
  moves: readonly Move[],
  fileOf: (scope: Scope) => DictionaryFile,
): Map<string, KeyPath | undefined> {
  const scopes = new Set(moves.map(({ from }) => from.scope));
  const layouts = new Map([...scopes].map((scope) => [scope, layoutOf(fileOf(scope))]));
  return new Map(
    moves.map(({ from, to }) => [
      to.key,
      layouts.get(from.scope)?.entries.get(from.key)?.[0]?.path,
    ]),
  );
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
