import { XmlElement } from '@rgrove/parse-xml';
import type { UnitLocation, UnitState } from '../catalogue';
import { readContent, readLocation, type FormatReader, type Inline } from '../format-reader';
import { child, children, descendants, localName, textOf } from '../xml/elements';

export const xliff12Reader: FormatReader = {
  languages(root) {
    const attributes = child(root, 'file')?.attributes;
    return {
      sourceLanguage: attributes?.['source-language'],
      targetLanguage: attributes?.['target-language'],
    };
  },

  unitElements: (root) => descendants(root, 'trans-unit', ['file', 'body', 'group']),

  readUnit(element, document) {
    const source = child(element, 'source');
    const target = child(element, 'target');
    const notes = children(element, 'note');
    return {
      id: element.attributes['id'] ?? '',
      source: source && readContent(source, document, readInline),
      target: target && readContent(target, document, readInline),
      state: readState(target?.attributes['state']),
      meaning: notes.find((note) => noteKind(note) === 'meaning')?.text,
      description: notes.find((note) => noteKind(note) === 'description')?.text,
      notes: notes.filter((note) => !noteKind(note)).map((note) => note.text),
      locations: locationGroups(element).map(readLocationGroup),
    };
  },
};

export function noteKind({ attributes: { from } }: XmlElement): string | undefined {
  return from === 'meaning' || from === 'description' ? from : undefined;
}

export function locationGroups(unit: XmlElement): XmlElement[] {
  return children(unit, 'context-group').filter(
    (group) => group.attributes['purpose'] === 'location',
  );
}

export function contextOf(group: XmlElement, type: string): XmlElement | undefined {
  return group.children.find(
    (node): node is XmlElement =>
      node instanceof XmlElement && node.attributes['context-type'] === type,
  );
}

function readLocationGroup(group: XmlElement): UnitLocation {
  const { line, endLine } = readLocation(`:${textOf(contextOf(group, 'linenumber')).trim()}`);
  return { file: textOf(contextOf(group, 'sourcefile')).trim(), line, endLine };
}

function readState(state: string | undefined): UnitState | undefined {
  if (state === 'new' || state === 'needs-translation') return 'new';
  if (state?.startsWith('needs-')) return 'needs-review';
  if (state === 'signed-off') return 'reviewed';
  return state === 'translated' || state === 'final' ? state : undefined;
}

function readInline(element: XmlElement): Inline {
  const { id = '', xid, 'equiv-text': text } = element.attributes;
  switch (localName(element)) {
    case 'x':
      return { name: id, text, unitId: xid };
    case 'g':
      return [{ name: `START_${id}` }, { name: `CLOSE_${id}` }];
    case 'bx':
    case 'bpt':
      return { name: `START_${id}`, text: text ?? (element.text || undefined) };
    case 'ex':
    case 'ept':
      return { name: `CLOSE_${id}`, text: text ?? (element.text || undefined) };
    case 'ph':
    case 'it':
      return { name: id, text: text ?? (element.text || undefined) };
    default:
      return undefined;
  }
}
