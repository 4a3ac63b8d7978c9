import { readCatalogue, targetMessage } from 'ngx-i18n-store/formats';
import { read } from './workspace';

export const xliff = (...units: string[]) => `<?xml version="1.0" encoding="UTF-8"?>
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
  <file source-language="en" datatype="plaintext" original="ng2.template">
    <body>
${units.join('\n')}
    </body>
  </file>
</xliff>
`;

export function unit(id: string, source: string, target?: string, state = 'translated') {
  const translation =
    target === undefined ? '' : `\n        <target state="${state}">${target}</target>`;
  return `      <trans-unit id="${id}">
        <source>${source}</source>${translation}
      </trans-unit>`;
}

/** Each unit of a file as `[id, state, message]`. */
export const unitsIn = (path: string) =>
  readCatalogue(read(path)).units.map((each) => [
    each.id,
    each.state,
    targetMessage({ ...each, state: 'translated' }),
  ]);
