import { Component, signal } from '@angular/core';
import { bootstrap } from './size-app';

@Component({
  selector: 'app-shop',
  template: `<button type="button" (click)="language.set('de')">{{ language() }}</button>`,
})
class Shop {
  protected readonly language = signal('en');
}

bootstrap({ path: 'shop', component: Shop });
