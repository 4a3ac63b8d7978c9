import { DestroyRef, inject, untracked } from '@angular/core';
import { I18nError } from 'ngx-i18n-store/messages';
import { describe } from '../errors/store-error';
import { type I18nFeature, i18nFeature } from '../store/i18n-feature';
import type { LanguageSource, LanguageSourceFactory } from './language-source';
import { resolveTag } from './resolve-tag';
import { switchQuietly } from './switch-quietly';

/**
 * Starts in the language of the first source that names one on offer, follows the sources when they
 * change, and has them remember what the visitor chooses.
 *
 * @example
 * withLanguageSources(cookieSource(), acceptLanguageSource(), browserSource());
 */
export function withLanguageSources(...factories: LanguageSourceFactory[]): I18nFeature {
  return i18nFeature((store) => {
    const { seams } = store;
    const { firstLanguage, setLanguage } = seams;
    const destroyRef = inject(DestroyRef);
    const sources = factories.map((create) => create());
    const lastSeen = new Map<LanguageSource, string>();
    /** What a source asked for, which is no choice to remember. */
    let following: string | undefined;

    function tagOf(source: LanguageSource): string | undefined {
      return [source.read()].flat().find((tag) => resolveTag(store, tag)) ?? undefined;
    }

    /** Sources after the deciding one are not read, so a response varies only by what decided it. */
    function decide(): { source: LanguageSource; tag: string } | undefined {
      for (const source of sources) {
        const tag = tagOf(source);
        if (tag) return { source, tag };
      }
      return undefined;
    }

    /** Notes what a source says now, and tells whether that is news. */
    function look(source: LanguageSource): boolean {
      const [before, now] = [lastSeen.get(source), `${source.read()}`];
      lastSeen.set(source, now);
      return before !== now;
    }

    function follow(source: LanguageSource): void {
      // An event need not mean a change: that of cookies fires for any cookie.
      if (!look(source)) return;
      const decision = decide();
      if (!decision || sources.indexOf(decision.source) < sources.indexOf(source)) return;
      const language = resolveTag(store, decision.tag);
      if (language === (store.pendingLanguage() ?? store.language())) return;
      following = language;
      void switchQuietly(store, decision.tag).then(
        () => following === language && (following = undefined),
      );
    }

    for (const source of sources) {
      // What a source emits at once is its first value, which `firstLanguage` reads.
      let subscribed = false;
      const subscription = source.changes?.subscribe({
        next: () => subscribed && untracked(() => follow(source)),
        error: (cause) =>
          seams.report(
            new I18nError(
              'source-failed',
              `A language source failed: ${describe(cause)}. It is no longer followed; catch the error in its Observable.`,
              { cause },
            ),
          ),
      });
      subscribed = true;
      if (subscription) look(source);
      destroyRef.onDestroy(() => subscription?.unsubscribe());
    }

    seams.firstLanguage = () => firstLanguage?.() ?? resolveTag(store, decide()?.tag);
    seams.setLanguage = async (tag) => {
      const isChoice = resolveTag(store, tag) !== following;
      const shown = await setLanguage(tag);
      for (const source of shown && isChoice ? sources : []) {
        if (!source.write) continue;
        source.write(store.language());
        look(source);
      }
      return shown;
    };
  });
}
