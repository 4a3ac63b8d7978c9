import { Component } from '@angular/core';
import { provideWidget, WidgetControl, WidgetOutlet } from 'ngx-i18n-store/widgets';
import { bootstrap } from './size-app';

class Sales extends WidgetControl {}

@Component({ selector: 'app-table', template: 'table' })
class Table {}

@Component({
  selector: 'app-shop',
  imports: [WidgetOutlet],
  template: '<ngx-widget [control]="sales" />',
})
class Shop {
  protected readonly sales = new Sales();
}

bootstrap(
  { path: 'shop', component: Shop },
  provideWidget({ controlType: Sales, match: () => 0, component: Table }),
);
