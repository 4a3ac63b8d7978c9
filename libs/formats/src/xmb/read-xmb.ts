import { XmlText, type XmlElement } from '@rgrove/parse-xml';
import { readContent, readLocation, type FormatReader, type Inline } from '../format-reader';
import { child, children } from '../xml/elements';

export const xmbReader: FormatReader = {
  languages: ({ attributes }) => ({ sourceLanguage: attributes['locale'] }),

  unitElements: (root) => children(root, 'msg'),

  readUnit: (element, document) => ({
    id: element.attributes['id'] ?? '',
    source: readContent(element, document, readInline),
    meaning: element.attributes['meaning'],
    description: element.attributes['desc'],
    locations: children(element, 'source').map((source) => readLocation(source.text.trim())),
  }),
};

export const xtbReader: FormatReader = {
  languages: ({ attributes }) => ({ targetLanguage: attributes['lang'] }),

  unitElements: (root) => children(root, 'translation'),

  readUnit: (element, document) => ({
    id: element.attributes['id'] ?? '',
    target: readContent(element, document, (inline) =>
      inline.name === 'ph' ? { name: inline.attributes['name'] ?? '' } : undefined,
    ),
  }),
};

function readInline(element: XmlElement): Inline {
  if (element.name === 'source') return '';
  if (element.name !== 'ph') return undefined;
  const own = element.children.map((node) => (node instanceof XmlText ? node.text : '')).join('');
  return {
    name: element.attributes['name'] ?? '',
    text: own.trim() ? own : child(element, 'ex')?.text,
  };
}
