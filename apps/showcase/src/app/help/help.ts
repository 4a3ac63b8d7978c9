import { Component } from '@angular/core';
import { injectLanguageChanged, TranslatePipe, translateTree } from 'ngx-i18n-store';

/** The same for every visitor, so it is prerendered in each language. */
@Component({
  selector: 'app-help',
  imports: [TranslatePipe],
  host: { class: 'page' },
  template: `
    <hgroup>
      <h1>{{ 'help.title' | translate }}</h1>
      <p>{{ 'help.intro' | translate }}</p>
    </hgroup>

    <ol>
      @for (step of steps(); track $index) {
        <li class="card">{{ step }}</li>
      }
    </ol>

    <!-- Nothing in it needs code, until it has to show another language. -->
    @defer (on immediate; hydrate on interaction; hydrate when languageChanged()) {
      <section id="questions" class="card">
        <h2>{{ 'help.questionsTitle' | translate }}</h2>
        <div class="list">
          @for (entry of questions(); track $index) {
            <article>
              <h3>{{ entry.question }}</h3>
              <p class="muted">{{ entry.answer }}</p>
            </article>
          }
        </div>
      </section>
    }

    <section id="terms" class="card">
      <h2>{{ 'help.termsTitle' | translate }}</h2>
      <p class="muted">{{ 'help.terms' | translate }}</p>
    </section>
  `,
  styles: `
    ol {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr));
      gap: 1.25rem;
      counter-reset: step;
    }
    li {
      flex-direction: row;
      align-items: center;
    }
    li::before {
      display: grid;
      flex: none;
      place-items: center;
      inline-size: 2.25rem;
      block-size: 2.25rem;
      border-radius: 50%;
      background: var(--pine);
      color: #fff;
      font-weight: 700;
      content: counter(step);
      counter-increment: step;
    }
    h3 {
      font-weight: 600;
    }
  `,
})
export default class Help {
  protected readonly languageChanged = injectLanguageChanged();
  protected readonly steps = translateTree<string[]>('help.steps');
  protected readonly questions =
    translateTree<{ question: string; answer: string }[]>('help.questions');
}
