import type { Routes } from '@angular/router';
import { provideWithTranslations } from 'ngx-i18n-store';
import { dashboardScope, helpScope, mailScope, noticesScope } from './i18n/scopes';
import { calendarWidget } from './sales/sales-widgets';

export const routes: Routes = [
  provideWithTranslations(
    { path: '', title: 'nav.dashboard', loadComponent: () => import('./dashboard/dashboard') },
    dashboardScope,
    noticesScope,
    'sales',
  ),
  provideWithTranslations(
    { path: 'orders', loadChildren: () => import('./orders/orders.routes') },
    'orders',
  ),
  provideWithTranslations(
    { path: 'mail/:customer', title: 'mail.title', loadComponent: () => import('./mail/mail') },
    mailScope,
  ),
  provideWithTranslations(
    {
      path: 'products',
      title: 'products.title',
      loadComponent: () => import('./products/shelves'),
    },
    'products',
  ),
  provideWithTranslations(
    {
      path: 'reports',
      title: 'reports.title',
      loadComponent: () => import('./reports/reports'),
      providers: [calendarWidget],
    },
    'reports',
    'sales',
  ),
  provideWithTranslations(
    { path: 'status', title: 'status.title', loadComponent: () => import('./status/status') },
    'status',
  ),
  provideWithTranslations(
    { path: 'help', title: 'help.title', loadComponent: () => import('./help/help') },
    helpScope,
  ),
  { path: 'stock', redirectTo: '/products' },
  { path: '**', title: 'notFound.title', loadComponent: () => import('./shell/not-found') },
];
