import type { Content, Unit } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import type { FileChange } from '../files/write-changes';
import type { Outcome } from '../program/outcome';
import type { ProjectOptions } from '../project/config';
import { chooseLanguages } from '../project/languages';
import { readProject } from '../project/project';
import { openTranslations } from '../project/translations';
import { accented, rightToLeft } from './pseudo-text';

/** The tags that CLDR reserves for these two, as Android and Chrome use them. */
const STYLES = new Map<string, (source: Content) => Content>([
  ['en-XA', accented],
  ['ar-XB', rightToLeft],
]);

export async function pseudo(options: ProjectOptions & { languages?: string[] }): Promise<Outcome> {
  const languages = chooseLanguages(options.languages, [...STYLES.keys()]);
  const project = await readProject(options);
  const changes: FileChange[] = [];
  for (const language of languages) {
    const style = STYLES.get(language);
    if (!style) {
      const problem = `"${language}" is not a pseudo-language. Use en-XA or ar-XB.`;
      throw new I18nError('invalid-option', problem);
    }
    const files = await openTranslations(project, { choose: () => [language], removeUnused: true });
    for (const { units, save } of files) {
      const restyled = (unit: Unit): Unit => ({
        ...unit,
        target: style(unit.source ?? []),
        state: 'translated',
      });
      changes.push(...(await save(new Map(units.map((unit) => [unit, restyled(unit)])))));
    }
  }
  return { changes, data: { languages } };
}
