import type { Routes } from '@angular/router';
import { OrderDetail } from './order-detail';
import { OrderList } from './order-list';

export default [
  { path: '', title: 'orders.title', component: OrderList },
  { path: ':id', title: 'orders.detail.title', component: OrderDetail },
] satisfies Routes;
