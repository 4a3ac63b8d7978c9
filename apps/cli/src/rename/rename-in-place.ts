import { parseDictionary, type DictionaryFile } from '../dictionaries/dictionary-file';
import { JsonEditor } from '../dictionaries/json-editor';
import { jsonOutline, type JsonMember } from '../dictionaries/json-outline';
import type { Renaming } from './renaming';

/**
 * A file in which each property that can keep its place, and so its comments, has its new name.
 * Those that have to go into another object are left as they are.
 */
export function renameInPlace(file: DictionaryFile, renaming: Renaming): DictionaryFile {
  const root = jsonOutline(file.path, file.text);
  const editor = new JsonEditor(file.text, root);

  function visit({ members = [] }: JsonMember, prefix: string): void {
    for (const member of members) {
      const key = prefix + member.name;
      if (!renaming.covers(key)) {
        if (renaming.from.startsWith(`${key}.`)) visit(member, `${key}.`);
      } else if (typeof member.name === 'string' && renaming.of(key).startsWith(prefix)) {
        const name = renaming.of(key).slice(prefix.length);
        const staysInStyle = member.name.includes('.') || !name.includes('.');
        if (staysInStyle && !members.some((other) => other.name === name))
          editor.rename(member, name);
      }
    }
  }

  if (root) visit(root, '');
  return parseDictionary({ ...file, text: editor.apply() });
}
