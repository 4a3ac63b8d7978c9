import {
  Component,
  DestroyRef,
  type ElementRef,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import {
  I18nStore,
  injectTranslate,
  translate,
  TranslateContent,
  TranslateDirective,
  TranslateHtmlPipe,
  TranslatePipe,
  TranslateRich,
  TranslateTag,
} from 'ngx-i18n-store';
import { SwitchConsent } from './switch-consent';

/** The customer's name comes from the URL, and passes through every way of showing a message. */
@Component({
  selector: 'app-mail',
  imports: [
    RouterLink,
    TranslateContent,
    TranslateDirective,
    TranslateHtmlPipe,
    TranslatePipe,
    TranslateRich,
    TranslateTag,
  ],
  host: { class: 'page' },
  templateUrl: './mail.html',
  styles: `
    :host {
      overflow-wrap: anywhere;
    }
    label {
      font-weight: 600;
    }
    textarea {
      flex: 1;
      resize: vertical;
    }
    .letter {
      border-block-start: 4px solid var(--clay);
    }
    .letter .badge {
      align-self: start;
    }
    .note {
      white-space: pre-wrap;
    }
    dialog {
      inline-size: 26rem;
      padding: 1.5rem;
      border: 0;
      border-radius: 1rem;
      color: inherit;
    }
    dialog::backdrop {
      background: #17332c80;
    }
    dialog .row {
      justify-content: end;
    }
  `,
})
export default class Mail {
  readonly customer = input.required<string>();

  private readonly i18n = inject(I18nStore);
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');

  protected readonly t = injectTranslate('mail');
  protected readonly subject = translate('mail.subject', () => ({ customer: this.customer() }));
  protected readonly note = signal('');
  /** What was said when the message went. It is a record, so it does not follow a switch. */
  protected readonly receipt = signal({ text: '', language: '' });

  constructor() {
    const release = inject(SwitchConsent).require(() => !this.note() || this.confirmSwitch());
    inject(DestroyRef).onDestroy(release);
  }

  protected send(): void {
    const text = this.i18n.instant('mail.sent', { customer: this.customer() });
    this.receipt.set({ text, language: this.i18n.language() });
    this.note.set('');
  }

  private confirmSwitch(): Promise<boolean> {
    const dialog = this.dialog().nativeElement;
    dialog.returnValue = '';
    dialog.showModal();
    return new Promise((resolve) =>
      dialog.addEventListener('close', () => resolve(dialog.returnValue === 'switch'), {
        once: true,
      }),
    );
  }
}
