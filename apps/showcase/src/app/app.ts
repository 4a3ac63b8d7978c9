import { Component, computed, inject } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import {
  I18nStore,
  TranslateContent,
  TranslatePipe,
  TranslateRich,
  TranslateTag,
} from 'ngx-i18n-store';
import { NetworkSwitch } from './network/network-switch';
import { LanguagePicker } from './shell/language-picker';
import { SectionLinks } from './shell/section-links';
import { ShopPicker } from './shops/shop-picker';

@Component({
  selector: 'app-root',
  imports: [
    LanguagePicker,
    NetworkSwitch,
    RouterLink,
    RouterOutlet,
    SectionLinks,
    ShopPicker,
    TranslateContent,
    TranslatePipe,
    TranslateRich,
    TranslateTag,
  ],
  templateUrl: './app.html',
  styleUrl: './app.css',
})
export class App {
  protected readonly i18n = inject(I18nStore);

  /** The errors of a switch that failed are the picker's to tell. */
  protected readonly isIncomplete = computed(() =>
    this.i18n.errors().some(({ language }) => this.i18n.language().startsWith(language)),
  );
}
