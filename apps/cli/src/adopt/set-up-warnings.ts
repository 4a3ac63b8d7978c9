import { internalSameLanguage as sameLanguage } from 'ngx-i18n-store/messages';
import { count, quoted } from '../program/phrases';
import type { Run } from './run';

/** What the user has to do before the new keys show their text. */
export function setUpWarnings({ sources, book, report }: Run): string[] {
  const code = sources.scripts.map(({ file }) => file.text).join('\n');
  const warnings: string[] = [];
  if (
    book.counts.size &&
    !/provideI18nStore\(|provideTranslateService\(|TranslateModule\.forRoot\(/.test(code)
  )
    warnings.push(
      'Found no call of provideI18nStore, so nothing loads the messages. Run: ng add ngx-i18n-store',
    );

  const listed = /provideI18nStore\(\s*\{[^{}]*?\blanguages:\s*\[([^\].]*)\]/
    .exec(code)?.[1]
    ?.match(/(?<=['"])[\w-]+(?=['"])/g);
  const unlisted = [...book.counts.keys()].filter((language) =>
    listed?.every((tag) => !sameLanguage(tag, language)),
  );
  if (unlisted.length)
    warnings.push(`Add ${quoted(unlisted).join(', ')} to the languages of provideI18nStore.`);

  if (report.left.some(({ isCode }) => isCode))
    warnings.push(
      'Some $localize texts remain, so keep @angular/localize until they are converted.',
    );
  if (report.likelyAttributes.length) {
    const names = JSON.stringify({ textAttributes: [...new Set(report.likelyAttributes)].sort() });
    warnings.push(
      `Passed over ${count(report.likelyAttributes.length, 'attribute')} that may hold text. Put those that do into i18n-store.config.json and run again: ${names}`,
    );
  }
  return warnings;
}
