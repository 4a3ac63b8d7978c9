import { internalSameLanguage as sameLanguage } from 'ngx-i18n-store/messages';
import { count, firstFew, quoted } from '../program/phrases';
import type { Run } from './run';

/** What the user has to do before the new keys show their text. */
export function setUpWarnings(
  { sources, book, existing, report }: Run,
  isWholeProject: boolean,
): string[] {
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
  // After a first run the code asks for none of them, and only what that run left out is of interest.
  const unasked = isWholeProject && book.counts.size > 1 ? existing.unasked() : [];
  if (unasked.length) {
    warnings.push(
      `No text of the code has ${count(unasked.length, 'id')} of the translation files: ${firstFew(quoted(unasked), 3)}. They are outdated, converted earlier or a library's, and stay in those files.`,
    );
  }
  return warnings;
}
