import { changeText } from '../files/text-file';
import { propose, type Asked, type Proposal } from '../gate/proposal';
import { parseDictionary, type DictionaryFile } from './dictionary-file';
import { layoutOf, type Layout } from './dictionary-layout';
import { JsonEditor } from './json-editor';
import type { JsonMember, KeyPath } from './json-outline';
import { addToTree, ancestors, nestedPath, printTree, type MessageTree } from './message-tree';

export interface DictionaryEdit {
  /** Messages to change or add. `null` holds the place of one that is not written yet. */
  readonly set?: ReadonlyMap<string, string | null>;
  readonly remove?: Iterable<string>;
  /** The file whose layout new keys and a new file follow: usually the source language's. */
  readonly model?: DictionaryFile;
  /** Where new keys stood before, under other names. What was an item of a list stays one. */
  readonly formerPaths?: ReadonlyMap<string, KeyPath | undefined>;
  /** Whether new keys stay dotted when no file shows the way. */
  readonly flat?: boolean;
}

type Place = [parent: JsonMember, path: KeyPath];

/** @param asked Which of the file's texts the user wants removed or replaced. */
export function changeDictionary(
  file: DictionaryFile,
  edit: DictionaryEdit,
  asked?: Asked,
): Promise<Proposal[]> {
  return changeDictionaryText(file, editDictionary(file, edit), asked);
}

/** The same for a new text that is ready. */
export async function changeDictionaryText(
  file: DictionaryFile,
  text: string,
  asked?: Asked,
): Promise<Proposal[]> {
  const changes = await changeText(file, text, (character) =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
  const { encoding } = file;
  return changes.map((change) => propose(change, { holds: 'dictionary', asked, encoding }));
}

/** The file's text after an edit, with its order, layout and comments as they were. */
export function editDictionary(file: DictionaryFile, edit: DictionaryEdit): string {
  const { set = new Map<string, null>() } = edit;
  const remove = [...(edit.remove ?? [])];
  if (!set.size && !remove.length) return file.text;
  const layout = layoutOf(file);
  const { root } = layout;
  const adds = [...set.keys()].some((key) => !file.lines.has(key));
  const model = adds && edit.model ? layoutOf(edit.model) : undefined;
  const isOwnFlat = isFlat(layout);
  const flat = isOwnFlat ?? isFlat(model) ?? edit.flat ?? false;
  const pathOf = (key: string): KeyPath => {
    const modelled = isOwnFlat ? undefined : model?.entries.get(key)?.[0]?.path;
    return modelled ?? (flat ? [key] : withIndexes(nestedPath(key), edit.formerPaths?.get(key)));
  };

  if (!root) {
    if (!set.size) return file.text;
    const tree: MessageTree = new Map();
    for (const [key, message] of set) addToTree(tree, pathOf(key), message);
    const { eol, step } = new JsonEditor(model?.text ?? '', model?.root);
    return printTree(tree, eol, step) + eol;
  }

  const editor = new JsonEditor(file.text, root);
  const blockers = (root.members ?? []).filter(
    ({ name, members }) => members && set.has(`${name}`) && !file.lines.has(`${name}`),
  );
  if (blockers.length) return dissolve(blockers, file, edit, editor);

  const place = placer(file.text, root, set);
  for (const key of remove) {
    for (const { member } of layout.entries.get(key) ?? []) editor.remove(member);
  }
  for (const [key, message] of set) {
    const entries = layout.entries.get(key);
    if (entries && (file.messages.get(key) ?? null) === message) continue;
    for (const { member } of entries ?? []) editor.replace(member, message);
    if (!entries) editor.add(...place(pathOf(key)), message);
  }
  return editor.apply();
}

function withIndexes(path: KeyPath, former: KeyPath = []): KeyPath {
  return path.map((name, place) => {
    const old = former[place + former.length - path.length];
    return place > 0 && typeof old === 'number' && `${old}` === name ? old : name;
  });
}

/** A new message needs the name of an object, whose own messages are added again as dotted keys. */
function dissolve(
  objects: JsonMember[],
  file: DictionaryFile,
  edit: DictionaryEdit,
  editor: JsonEditor,
): string {
  for (const object of objects) editor.remove(object);
  const rest = parseDictionary({ ...file, text: editor.apply() });
  const remove = new Set(edit.remove);
  const displaced = [...file.messages].filter(
    ([key, message]) => !remove.has(key) && rest.messages.get(key) !== message,
  );
  return editDictionary(rest, {
    ...edit,
    remove,
    set: new Map([...displaced, ...(edit.set ?? [])]),
  });
}

/** Whether a file writes dotted keys or nests them, or `undefined` if it shows neither. */
function isFlat(file: Layout | undefined): boolean | undefined {
  const members = file?.root?.members ?? [];
  const isObject = (member: JsonMember): boolean => file?.text[member.valueStart] === '{';
  if (members.some(isObject)) return false;
  return members.some(({ name }) => nestedPath(String(name)).length > 1) || undefined;
}

/**
 * Finds the innermost object or array that a new key belongs in, and its path from there. A key
 * that extends another message's key cannot be nested below it, and so stays dotted.
 */
function placer(
  text: string,
  root: JsonMember,
  edited: ReadonlyMap<string, unknown>,
): (path: KeyPath) => Place {
  const indexes = new Map<JsonMember, Map<string, JsonMember>>();
  const child = (parent: JsonMember, name: string): JsonMember | undefined => {
    const index = indexes.get(parent) ?? new Map(parent.members?.map((m) => [`${m.name}`, m]));
    indexes.set(parent, index);
    return index.get(name);
  };

  function place(parent: JsonMember, path: KeyPath, extendsKey: boolean): Place | undefined {
    for (let length = path.length - 1; length > 0; length--) {
      const inner = child(parent, path.slice(0, length).join('.'));
      const found = inner?.members && place(inner, path.slice(length), extendsKey);
      if (found) return found;
    }
    const [name, ...rest] = path;
    const nests = !extendsKey && !child(parent, String(name));
    if (text[parent.valueStart] === '[') {
      const isIndex = /^(0|[1-9]\d{0,3})$/.test(String(name));
      return isIndex && nests ? [parent, [Number(name), ...rest]] : undefined;
    }
    const dotted = path.join('.');
    return child(parent, dotted) ? undefined : [parent, nests ? path : [dotted]];
  }

  return (path) => {
    const extendsKey = ancestors(path.join('.')).some((key) => edited.has(key));
    return place(root, path, extendsKey) as Place;
  };
}
