import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  effect,
  type ElementRef,
  inject,
  input,
  signal,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { I18nStore } from 'ngx-i18n-store';
import type { Recorder } from '../recording/recorder';
import { GapsView } from './gaps-view';
import { LoadsView } from './loads-view';
import { TextView } from './text-view';
import { WidgetsView } from './widgets-view';

/** The panel and its button. A shadow root keeps its styles and the application's apart. */
@Component({
  selector: 'ngx-i18n-devtools',
  imports: [GapsView, LoadsView, TextView, WidgetsView],
  encapsulation: ViewEncapsulation.ShadowDom,
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './panel.html',
  styleUrl: './panel.css',
  host: {
    lang: 'en',
    dir: 'ltr',
    '(document:keydown)': 'onKey($event)',
    '(keydown.escape)': 'close()',
  },
})
export class Panel {
  readonly recorder = input.required<Recorder>();

  protected readonly store = inject(I18nStore);
  protected readonly isOpen = signal(false);
  protected readonly rightToLeft = signal(false);

  private readonly heading = viewChild<ElementRef<HTMLElement>>('heading');
  private readonly launcher = viewChild.required<ElementRef<HTMLElement>>('launcher');

  constructor() {
    const html = inject(DOCUMENT).documentElement;
    effect((onCleanup) => {
      if (!this.rightToLeft()) return;
      // Again after each switch, which writes the language's own direction.
      const [language, before] = [this.store.language(), html.dir];
      html.dir = 'rtl';
      onCleanup(() => {
        if (language === this.store.language()) html.dir = before;
      });
    });
    afterRenderEffect(() => this.isOpen() && this.heading()?.nativeElement.focus());
  }

  protected onKey(event: KeyboardEvent): void {
    if (!event.altKey || !event.shiftKey || event.code !== 'KeyI') return;
    event.preventDefault();
    if (this.isOpen()) this.close();
    else this.isOpen.set(true);
  }

  protected close(): void {
    this.isOpen.set(false);
    this.launcher().nativeElement.focus();
  }
}
