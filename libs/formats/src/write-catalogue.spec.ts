import { execFileSync } from 'node:child_process';
import { messageToContent, writeCatalogue, type Catalogue } from './index';

// Angular's tools are ES modules that Jest cannot load, so they run in a process of their own.
const PARSE_WITH_ANGULAR = `
  import * as tools from '@angular/localize/tools';
  import { readFileSync } from 'node:fs';
  const results = Object.entries(JSON.parse(readFileSync(0, 'utf8'))).map(([name, xml]) => {
    const parser = new tools[name + 'TranslationParser']();
    const bundle = parser.parse('file.xtb', xml, parser.analyze('file.xtb', xml).hint);
    const texts = Object.values(bundle.translations).map(({ text }) => text);
    return { locale: bundle.locale, texts, problems: bundle.diagnostics.messages };
  });
  console.log(JSON.stringify(results));`;

describe('writeCatalogue', () => {
  it('writes what the parsers of @angular/localize read', () => {
    const messages = [
      ['Hi <b>{{name}}</b> & co', 'Hi {$START_BOLD_TEXT}{$INTERPOLATION}{$CLOSE_BOLD_TEXT} & co'],
      [
        '{n, plural, one {<b>a} other {{{x}}</b>}}',
        '{n, plural, one {{START_BOLD_TEXT}a} other {{INTERPOLATION}{CLOSE_BOLD_TEXT}}}',
      ],
      ['{name} has a lone {', '{$ARGUMENT} has a lone {$SYNTAX}'],
    ];
    const units = messages.map(([message], index) => {
      const source = messageToContent(message!);
      return { id: `key.${index}`, source, target: source, state: 'needs-review' as const };
    });
    const catalogue: Catalogue = { sourceLanguage: 'en', targetLanguage: 'pt_BR', units };
    const input = JSON.stringify({
      Xliff1: writeCatalogue(catalogue, 'xliff12'),
      Xliff2: writeCatalogue(catalogue, 'xliff20'),
      Xtb: writeCatalogue(catalogue, 'xtb'),
    });

    const args = ['--input-type=module', '--eval', PARSE_WITH_ANGULAR];
    const output = execFileSync(process.execPath, args, {
      input,
      cwd: __dirname,
      encoding: 'utf8',
    });
    const expected = { locale: 'pt-BR', texts: messages.map(([, text]) => text), problems: [] };
    expect(JSON.parse(output)).toEqual([expected, expected, expected]);
  });

  it('spells out a character that XML cannot hold, or refuses it', () => {
    const units = [{ id: 'a', source: ['\0'] }];
    expect(() => writeCatalogue({ units: [{ id: '\0' }] }, 'xliff12')).toThrow('U+0000');
    expect(writeCatalogue({ units }, 'xliff12')).toContain('<x id="CHAR_0000"/>');
    expect(writeCatalogue({ units }, 'xliff20')).toContain('<cp hex="0000"/>');
  });
});
