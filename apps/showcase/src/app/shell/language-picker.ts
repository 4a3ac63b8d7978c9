import { Component, computed, inject, linkedSignal } from '@angular/core';
import {
  I18nStore,
  injectLanguageOptions,
  type LanguageOption,
  TranslatePipe,
} from 'ngx-i18n-store';

@Component({
  selector: 'app-language-picker',
  imports: [TranslatePipe],
  template: `
    <button
      type="button"
      class="button"
      popovertarget="languages"
      [attr.aria-label]="'language.label' | translate: { language: shownName() }"
    >
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
        <path d="M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18" />
      </svg>
      <span class="shown">{{ shownName() }}</span>
      @if (i18n.pendingLanguage(); as pending) {
        <span class="badge waiting" translate="no">{{ pending }}</span>
      }
    </button>

    <ul #menu id="languages" popover>
      @for (option of options(); track option.language) {
        <li>
          <a
            [href]="option.href"
            [hreflang]="option.language"
            [attr.aria-current]="option.language === i18n.language()"
            (click)="menu.hidePopover(); follow($event, option)"
          >
            <span class="code" aria-hidden="true">{{ option.region ?? option.code }}</span>
            <b [lang]="option.language" [dir]="option.direction">{{ option.nativeName }}</b>
            <small>{{ option.name }}</small>
          </a>
        </li>
      }
    </ul>

    @if (failed(); as option) {
      <p class="alert" role="alert">
        {{ 'language.failed' | translate: { language: option.nativeName } }}
        <button type="button" class="button" (click)="choose(option)">
          {{ 'app.retry' | translate }}
        </button>
        <button
          type="button"
          class="button"
          [attr.aria-label]="'app.close' | translate"
          (click)="failed.set(null)"
        >
          ×
        </button>
      </p>
    }
  `,
  styleUrl: './language-picker.css',
})
export class LanguagePicker {
  protected readonly i18n = inject(I18nStore);
  protected readonly options = injectLanguageOptions();
  protected readonly shownName = computed(
    () =>
      this.options().find(({ language }) => language === this.i18n.language())?.nativeName ?? '',
  );

  /** The language that could not be shown. A later switch, from anywhere, makes that old news. */
  protected readonly failed = linkedSignal<string, LanguageOption | null>({
    source: this.i18n.language,
    computation: () => null,
  });

  /** A plain click switches in place. One for a new tab or window is left to the browser. */
  protected follow(click: MouseEvent, option: LanguageOption): void {
    if (click.ctrlKey || click.metaKey || click.shiftKey) return;
    click.preventDefault();
    this.choose(option);
  }

  protected choose(option: LanguageOption): void {
    this.failed.set(null);
    this.i18n.setLanguage(option.language).catch(() => this.failed.set(option));
  }
}
