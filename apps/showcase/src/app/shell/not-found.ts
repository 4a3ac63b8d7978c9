import { Component, inject, RESPONSE_INIT } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslateContent, TranslatePipe, TranslateRich, TranslateTag } from 'ngx-i18n-store';

@Component({
  selector: 'app-not-found',
  imports: [RouterLink, TranslateContent, TranslatePipe, TranslateRich, TranslateTag],
  host: { class: 'page' },
  template: `
    <hgroup>
      <h1>{{ 'notFound.title' | translate }}</h1>
      <p translateRich="notFound.text">
        <a *translateTag="'link'; let content" routerLink="/"
          ><ng-container [translateContent]="content"
        /></a>
      </p>
    </hgroup>
  `,
  styles: `
    hgroup {
      padding-block: 20vh;
      text-align: center;
    }
  `,
})
export default class NotFound {
  constructor() {
    const response = inject(RESPONSE_INIT, { optional: true });
    if (response) response.status = 404;
  }
}
