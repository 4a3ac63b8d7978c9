import { sourceMessage, type Placeholder, type Unit } from 'ngx-i18n-store/formats';
import { addToTree, printTree, type MessageTree } from '../dictionaries/message-tree';
import type { FileChange } from '../files/write-changes';

/** The JSON file for ngx-translate, which is removed when no unit matches the pattern. */
export function ngxTranslateExport(
  path: string,
  units: readonly Unit[],
  pattern: string,
): FileChange {
  const wanted = pattern.split('|');
  const tree: MessageTree = new Map();
  for (const { id, description = '', meaning, target = [] } of units) {
    const isCustomId = !/^[\da-f]{11,}$/.test(id);
    const key = wanted.includes(isCustomId ? '@@' : description) && (isCustomId ? id : meaning);
    const message = target.map((part) => (typeof part === 'string' ? part : spell(part))).join('');
    if (key) addToTree(tree, /^\.|\.$/.test(key) ? [key] : key.split('.', 100), message);
  }
  return { path, bytes: tree.size ? Buffer.from(printTree(tree, '\n', '    ')) : undefined };
}

/** The original numbers params from `{{0}}`, and tells tags of one name apart by an `id`. */
function spell({ name }: Placeholder): string {
  const number = /_(\d+)$/.exec(name)?.[1];
  if (/^(INTERPOLATION|PH)(_\d+)?$/.test(name)) return `{{${number ?? 0}}}`;
  if (/^ICU(_\d+)?$/.test(name)) return `<ICU-Message-Ref_${number ?? 0}/>`;
  const text = sourceMessage({ id: '', source: [{ name }] }) ?? '';
  return number && /^<\w/.test(text) ? text.replace('>', ` id="${number}">`) : text;
}
